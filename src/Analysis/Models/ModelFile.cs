using System.Runtime.InteropServices;
using BrandSafe.Domain;

namespace BrandSafe.Analysis.Models;

/// <summary>Model files are a signature followed by little-endian arrays, each after its length.</summary>
internal static class ModelFile
{
    private const string Signature = "brandsafe model 1";

    public static T Read<T>(string path, Func<BinaryReader, T> read)
    {
        try
        {
            using var reader = new BinaryReader(File.OpenRead(path));
            return reader.ReadString() == Signature ? read(reader) : throw new InvalidDataException("it is of another format");
        }
        catch (Exception error) when (error is IOException or InvalidDataException or FormatException)
        {
            throw new UnavailableException($"The model {path} cannot be read: {error.Message}");
        }
    }

    public static void Write(string path, Action<BinaryWriter> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var writer = new BinaryWriter(File.Create(path));
        writer.Write(Signature);
        write(writer);
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var count = reader.ReadInt32();
        var items = count >= 0 && count <= reader.BaseStream.Length ? new T[count] : throw new InvalidDataException("it is damaged");
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    public static void WriteArray<T>(this BinaryWriter writer, T[] items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
    }
}
