using BrandSafe.Domain;
using BrandSafe.Ingest.Files;
using Parquet;
using Parquet.Serialization;

namespace BrandSafe.Ingest.Tables;

/// <summary>Parquet, a row group at a time.</summary>
internal static class ParquetRows
{
    private const string Kind = "a Parquet table";
    private const long LargestGroup = 1 << 30,
        MostRowsInGroup = 5_000_000;

    public static IEnumerable<FileRecord> Read(InputFile file, Origin origin) => TableFile.Read(Rows(file), origin);

    private static IEnumerable<Row> Rows(InputFile file)
    {
        using var stream = file.Seekable();
        var (names, groups) = Library.Call(Kind, () => DescribeAsync(stream).Result);
        var line = 0L;
        yield return new Row(line, names);
        for (var group = 0; group < groups; group++)
        {
            foreach (
                var row in Library.Call(Kind, () => ParquetSerializer.DeserializeUntypedAsync(stream, rowGroupIndex: group).Result.Data)
            )
            {
                yield return new Row(++line, Array.ConvertAll(names, name => Cells.Spell(row.GetValueOrDefault(name))));
            }
        }
    }

    private static async Task<(string[] Names, int Groups)> DescribeAsync(Stream stream)
    {
        await using var reader = await ParquetReader.CreateAsync(stream, leaveStreamOpen: true);
        return reader.Metadata!.RowGroups.Exists(group =>
            group.NumRows > MostRowsInGroup || group.Columns.Sum(column => column.MetaData?.TotalUncompressedSize) > LargestGroup
        )
            ? throw new InvalidInputException($"a row group has more than 1 GB or {MostRowsInGroup:N0} rows; write smaller ones")
            : ([.. reader.Schema.Fields.Select(field => field.Name)], reader.RowGroupCount);
    }
}
