using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrandSafe.Projections.Exports;

public static class Spreadsheet
{
    /// <summary>A cell that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public static string Csv(IEnumerable<string?[]> rows)
    {
        using var text = new StringWriter();
        using (
            var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape })
        )
        {
            foreach (var row in rows)
            {
                Array.ForEach(row, cell => csv.WriteField(cell ?? ""));
                csv.NextRecord();
            }
        }

        return text.ToString();
    }
}
