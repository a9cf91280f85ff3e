using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// The one secret of a cluster: a self-signed certificate with its private key. Both ends of a connection present it and
/// accept nothing else, so no authority, host name or clock takes part.
/// </summary>
internal sealed class ClusterKey : IDisposable
{
    private ClusterKey(X509Certificate2 certificate, string token) => (Certificate, Token) = (certificate, token);

    public X509Certificate2 Certificate { get; }

    /// <summary>For HTTP. It does not reveal the key.</summary>
    public string Token { get; }

    /// <summary>Writes a new key that only its owner can read.</summary>
    public static void Generate(string path)
    {
        if (Path.Exists(path))
        {
            throw new SetupException(path, "It exists, and nodes may depend on it. Choose another name, or delete it first.");
        }

        using var secret = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=EvacCluster", secret, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(100));
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using var file = new FileStream(path, options);
            file.Write(Encoding.ASCII.GetBytes($"{certificate.ExportCertificatePem()}\n{secret.ExportPkcs8PrivateKeyPem()}\n"));
        }
        catch (Exception refused) when (refused is DirectoryNotFoundException or UnauthorizedAccessException or ArgumentException)
        {
            throw new SetupException($"'{path}'", "No file can be made there. Name one in a folder that exists and is yours.");
        }
    }

    public static ClusterKey Load(string path)
    {
        const string Remedy = "Make one with 'evac keygen FILE', and copy it to every machine.";
        try
        {
            using var pem = X509Certificate2.CreateFromPemFile(path);
            using var secret = pem.GetECDsaPrivateKey() ?? throw new CryptographicException();
            var token = HMACSHA256.HashData(secret.ExportParameters(includePrivateParameters: true).D!, "evac http token"u8);

            // Windows' TLS cannot use a private key that came from PEM.
            var certificate = OperatingSystem.IsWindows()
                ? X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null)
                : new X509Certificate2(pem);
            return new ClusterKey(certificate, Convert.ToHexStringLower(token));
        }
        catch (Exception bad) when (bad is CryptographicException or ArgumentException)
        {
            throw new SetupException(path, $"This is not a cluster key. {Remedy}");
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(path, $"The key {(Path.Exists(path) ? "cannot be read" : "does not exist")}. {Remedy}");
        }
    }

    /// <summary>On Windows a loaded key is a file in the user's profile, which this deletes.</summary>
    public void Dispose() => Certificate.Dispose();

    public bool IsPresentedBy(X509Certificate? peer) =>
        peer is not null && Certificate.RawData.SequenceEqual(peer.GetRawCertData());
}
