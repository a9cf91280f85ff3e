using System.Text.Json;
using Google.Protobuf;
using SQLitePCL;
using static SQLitePCL.raw;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>A compiled statement. Values are bound in the order of its parameters; columns count from 0.</summary>
internal sealed class Statement(Database database, string sql, sqlite3_stmt handle) : IDisposable
{
    private int bound;

    public Statement Bind(long value) => Checked(sqlite3_bind_int64(handle, ++bound, value));

    public Statement Bind(string value) => Checked(sqlite3_bind_text(handle, ++bound, value));

    public Statement Bind(ReadOnlySpan<byte> value) =>
        Checked(value.IsEmpty ? sqlite3_bind_zeroblob(handle, ++bound, 0) : sqlite3_bind_blob(handle, ++bound, value));

    public Statement BindOptional(double? value) =>
        Checked(value is { } number ? sqlite3_bind_double(handle, ++bound, number) : sqlite3_bind_null(handle, ++bound));

    /// <summary>Moves to the next row; false after the last.</summary>
    public bool Step()
    {
        var code = sqlite3_step(handle);
        if (code == SQLITE_DONE)
        {
            database.CheckUnchanged();
        }
        else if (code != SQLITE_ROW)
        {
            throw database.Failure(code);
        }

        return code == SQLITE_ROW;
    }

    /// <summary>Runs it, ready to be bound again, and tells whether it changed a row.</summary>
    public bool Run()
    {
        Step();
        Reset();
        return database.Changes > 0;
    }

    public bool IsNull(int column) => sqlite3_column_type(handle, column) == SQLITE_NULL;

    public int Int(int column) => sqlite3_column_int(handle, column);

    public long Long(int column) => sqlite3_column_int64(handle, column);

    public double Real(int column) => sqlite3_column_double(handle, column);

    public string Text(int column) => System.Text.Encoding.UTF8.GetString(Bytes(column));

    /// <summary>A column that holds a <see cref="TextList"/>.</summary>
    public IReadOnlyList<string> Texts(int column)
    {
        try
        {
            return TextList.Decode(Bytes(column));
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw database.Damaged("a list of names or values cannot be read");
        }
    }

    public T Message<T>(int column, MessageParser<T> parser)
        where T : IMessage<T>
    {
        try
        {
            return parser.ParseFrom(Bytes(column));
        }
        catch (InvalidProtocolBufferException)
        {
            throw database.Damaged($"a {typeof(T).Name} cannot be read");
        }
    }

    /// <summary>A blob, or text in UTF-8. Valid until the next step.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => sqlite3_column_blob(handle, column);

    public void Close() => handle.Dispose();

    public void Dispose()
    {
        Reset();
        if (!database.TakeBack(sql, this))
        {
            Close();
        }
    }

    private void Reset()
    {
        sqlite3_reset(handle);
        bound = 0;
    }

    private Statement Checked(int code)
    {
        database.Check(code);
        return this;
    }
}
