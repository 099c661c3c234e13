using System.Globalization;
using System.Runtime.InteropServices;
using BrandSafe.Cli;

if (args is ["import", ..])
{
    BrandSafe.Cli.Hosting.BulkRuntime.Enter();
}

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

// The first signal asks for a clean stop. A second ends the process at once; PostgreSQL then stops by itself.
using var stopping = new CancellationTokenSource();
var signals = new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }
    .Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !stopping.IsCancellationRequested;
            _ = stopping.CancelAsync();
        }))
    .ToList();

var exitCode = await CommandLine.RunAsync(args, stopping.Token);
signals.ForEach(registration => registration.Dispose());
return exitCode;
