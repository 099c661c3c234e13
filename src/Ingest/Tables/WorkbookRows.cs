using System.IO.Compression;
using BrandSafe.Domain;
using BrandSafe.Ingest.Files;
using ExcelDataReader;

namespace BrandSafe.Ingest.Tables;

/// <summary>Excel's xlsx and xls. Every sheet that holds a table of videos is read.</summary>
internal static class WorkbookRows
{
    private const long LargestUnpacked = 2L << 30;

    public static IEnumerable<FileRecord> Read(InputFile file, Origin origin)
    {
        const string Kind = "an Excel workbook (unpack any other archive first)";
        using var stream = file.Seekable();
        using var workbook = Library.Call(Kind, () => Open(stream));
        var (tables, others) = (0, new List<FileRecord>());
        do
        {
            var (sheet, found) = (workbook.Name, false);
            foreach (var record in TableFile.Read(Rows(), origin))
            {
                if (record is Rejection { Cause: TableFile.NoHeader })
                {
                    others.Add(new Notice(origin.Name, $"the sheet {InvalidInputException.Quote(sheet)} is not a table of videos"));
                    continue;
                }

                found = true;
                yield return record is Rejection rejection && workbook.ResultsCount > 1
                    ? rejection with
                    {
                        Cause = $"sheet {InvalidInputException.Quote(sheet)}: {rejection.Cause}",
                    }
                    : record;
            }

            tables += found ? 1 : 0;
        } while (Library.Call(Kind, workbook.NextResult));

        foreach (var record in tables > 0 || others.Count == 0 ? others : [new Rejection(origin.Name, null, TableFile.NoHeader)])
        {
            yield return record;
        }

        IEnumerable<Row> Rows()
        {
            for (var line = 1; Library.Call(Kind, workbook.Read); line++)
            {
                yield return new Row(
                    line,
                    [.. Enumerable.Range(0, workbook.FieldCount).Select(column => Cells.Spell(workbook.GetValue(column)))]
                );
            }
        }
    }

    private static IExcelDataReader Open(Stream stream)
    {
        if (stream.ReadByte() == 'P')
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var unpacked = archive.Entries.Sum(entry => entry.Length);
            if (unpacked > LargestUnpacked || InputFile.IsBomb(stream.Length, unpacked))
            {
                throw new InvalidInputException(
                    $"the workbook unpacks to more than 2 GB, or {InputFile.MostCompression} times its size; save it as CSV"
                );
            }
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream);
    }
}
