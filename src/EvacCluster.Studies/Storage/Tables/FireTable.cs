using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Storage.Sqlite;
using Google.Protobuf;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>The reduced fires of the present study. They are large, so each has a row apart from the bundle.</summary>
internal sealed class FireTable(Database database)
{
    public void Replace(StudyBundle bundle)
    {
        using (var delete = database.Prepare("DELETE FROM fires WHERE hash NOT IN (SELECT value FROM json_each(?))"))
        {
            delete.Bind(TextList.Encode(bundle.Fires.Select(fire => fire.FieldHash))).Run();
        }

        foreach (var fire in bundle.Fires)
        {
            using var insert = database.Prepare("INSERT OR REPLACE INTO fires VALUES (?, ?)");
            insert.Bind(fire.FieldHash).Bind(fire.Field.Span).Run();
        }
    }

    public SmokeField Read(string hash)
    {
        using var row = RowOf(hash);
        return SmokeFieldCodec.Decode(row.Bytes(0));
    }

    /// <summary>Puts the fires that a bundle names back into it.</summary>
    public StudyBundle Fill(StudyBundle bundle)
    {
        foreach (var fire in bundle.Fires)
        {
            using var row = RowOf(fire.FieldHash);
            fire.Field = ByteString.CopyFrom(row.Bytes(0));
        }

        return bundle;
    }

    private Statement RowOf(string hash)
    {
        var row = database.Prepare("SELECT data FROM fires WHERE hash = ?");
        if (row.Bind(hash).Step() && ContentHash.Of(row.Bytes(0)) == hash)
        {
            return row;
        }

        row.Dispose();
        throw database.Damaged($"fire {hash} is missing or changed");
    }
}
