using Amazon.Runtime;
using Amazon.S3;
using Amazon.S3.Model;
using Amazon.S3.Transfer;
using BrandSafe.Domain;

namespace BrandSafe.Projections.Lake;

/// <param name="credentials">Null finds them as Amazon's tools do.</param>
internal sealed class S3Lake(string place, Uri? endpoint, AWSCredentials? credentials = null) : LakeStore(place.TrimEnd('/'))
{
    private readonly Lazy<AmazonS3Client> client = new(() => Connect(endpoint, credentials), LazyThreadSafetyMode.PublicationOnly);

    private string Bucket => Place.Split('/')[2];

    private string Prefix => string.Concat(Place.Split('/').Skip(3).Select(part => $"{part}/"));

    public override Task WriteAsync(string path, Stream content, CancellationToken cancel) =>
        GuardAsync(async () =>
        {
            using var transfer = new TransferUtility(client.Value);
            await transfer.UploadAsync(
                new TransferUtilityUploadRequest
                {
                    BucketName = Bucket,
                    Key = Prefix + path,
                    InputStream = content,
                    AutoCloseStream = false,
                },
                cancel
            );
            return true;
        });

    public override Task<Stream?> OpenAsync(string path, CancellationToken cancel) =>
        GuardAsync(async () =>
        {
            try
            {
                return (await client.Value.GetObjectAsync(Bucket, Prefix + path, cancel)).ResponseStream;
            }
            catch (AmazonS3Exception error) when (error.ErrorCode == "NoSuchKey")
            {
                return default(Stream);
            }
        });

    public override Task<List<(string Path, DateTimeOffset WrittenAt)>> ListAsync(string folder, CancellationToken cancel) =>
        GuardAsync(() =>
            client
                .Value.Paginators.ListObjectsV2(new ListObjectsV2Request { BucketName = Bucket, Prefix = $"{Prefix}{folder}/" })
                .S3Objects.Select(file => (file.Key[Prefix.Length..], new DateTimeOffset(file.LastModified!.Value.ToUniversalTime())))
                .ToListAsync(cancel)
                .AsTask()
        );

    public override Task DeleteAsync(string path, CancellationToken cancel) =>
        GuardAsync(() => client.Value.DeleteObjectAsync(Bucket, Prefix + path, cancel));

    public override void Dispose()
    {
        (client.IsValueCreated ? client.Value : null)?.Dispose();
        base.Dispose();
    }

    // Other makers' S3 wants the bucket in the path, and often refuses Amazon's newer checksums.
    private static AmazonS3Client Connect(Uri? endpoint, AWSCredentials? credentials)
    {
        var settings = endpoint is null
            ? new AmazonS3Config()
            : new AmazonS3Config
            {
                ServiceURL = endpoint.AbsoluteUri,
                AuthenticationRegion = Environment.GetEnvironmentVariable("AWS_REGION") ?? "us-east-1",
                ForcePathStyle = true,
                RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED,
                ResponseChecksumValidation = ResponseChecksumValidation.WHEN_REQUIRED,
            };
        return credentials is null ? new(settings) : new(credentials, settings);
    }

    private async Task<T> GuardAsync<T>(Func<Task<T>> call)
    {
        try
        {
            return await call();
        }
        catch (Exception error) when (error is AmazonServiceException or AmazonClientException or HttpRequestException)
        {
            throw new UnavailableException($"The lake at {Place} failed: {error.Message}");
        }
    }
}
