using System.Security.Cryptography;
using System.Text;
using EvacCluster.Model;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Bundles;

namespace EvacCluster.Studies.Storage;

/// <summary>
/// Equal for two studies only if the same build made them from the same files, so that they have the same points.
/// A resumed study of a million points then keeps its list, instead of making every point again.
/// </summary>
internal static class StudyFingerprint
{
    public static string Of(Study study)
    {
        object[] parts =
        [
            study.Name, study.Seed, study.Replications.Min, study.Replications.Max, study.Replications.Precision ?? 0,
            (int)study.Replications.Of, study.PointCount, ContentHash.Of(BundledFires.WithoutFields(study.Bundle)),
            typeof(Study).Module.ModuleVersionId, typeof(ContentHash).Module.ModuleVersionId,
            typeof(ModelCatalog).Module.ModuleVersionId,

            // A study made in code has no files to tell it by.
            study.Bundle.Files.Count > 0 ? Guid.Empty : Guid.NewGuid(),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))), 0, 16);
    }
}
