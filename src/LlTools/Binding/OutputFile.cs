using System.Management.Automation;
using System.Text;

namespace LlTools.Binding;

/// <summary>Writes a file so that a failure half way loses nothing.</summary>
/// <remarks>
/// An existing file is written in place. Renaming a new file over it would take one step, but would lose its mode,
/// owner, access list and hard links, and .NET Standard can neither see nor copy those.
/// </remarks>
internal static class OutputFile
{
    // With a buffer, closing a stream would try a failed write again.
    private const int Unbuffered = 1;

    public static void Write(string path, string text, bool withByteOrderMark)
    {
        var encoding = new UTF8Encoding(withByteOrderMark);
        Write(path, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);
    }

    public static void Write(string path, byte[] bytes)
    {
        string folder = Path.GetDirectoryName(path) ?? path;
        if (!Directory.Exists(folder))
        {
            throw new UsageException(
                UsageId.PathNotFound,
                $"Cannot write '{path}': the folder '{folder}' does not exist.",
                ErrorCategory.ObjectNotFound
            );
        }

        string real = FileIdentity.RealPath(path);
        if (new FileInfo(real) is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException($"Cannot write '{path}': it is read-only.");
        }

        try
        {
            if (!File.Exists(path))
            {
                Create(path, bytes);
            }
            else if (FileIdentity.HasContent(real))
            {
                Replace(real, bytes);
            }
            else
            {
                Fill(path, bytes);
            }
        }
        catch (ArgumentOutOfRangeException fault)
        {
            // This is how .NET reports a limit on the size of files.
            throw new IOException($"Cannot write '{path}': the system allows no file of that size.", fault);
        }
    }

    private static void Create(string path, byte[] bytes)
    {
        string temporary = SparePath(Path.GetDirectoryName(path), ".tmp");
        try
        {
            File.WriteAllBytes(temporary, bytes);
            File.Move(temporary, path);
        }
        catch (UnauthorizedAccessException fault)
        {
            // The system's message names the temporary file, which means nothing to the user.
            throw new UnauthorizedAccessException($"Cannot write '{path}': its folder takes no new file.", fault);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Writes to an empty file, a device or a pipe.</summary>
    private static void Fill(string path, byte[] bytes)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, Unbuffered);
        try
        {
            file.Write(bytes, 0, bytes.Length);
        }
        catch (Exception fault) when (IsWriteFault(fault) && file.CanSeek && file.Length > 0)
        {
            file.SetLength(0);
            throw;
        }
    }

    private static void Replace(string path, byte[] bytes)
    {
        string backup = BackUp(path);
        bool isIntact = true;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.None, Unbuffered);
            isIntact = false;
            try
            {
                Overwrite(file, new MemoryStream(bytes));
                isIntact = true;
            }
            catch (Exception fault) when (IsWriteFault(fault))
            {
                Restore(file, backup);
                isIntact = true;
                throw;
            }
        }
        finally
        {
            if (isIntact)
            {
                File.Delete(backup);
            }
        }
    }

    // The copy is on disk so that it outlives a process that is killed. File.Copy gives it the file's own mode.
    private static string BackUp(string path)
    {
        try
        {
            return CopyInto(Path.GetDirectoryName(path), path);
        }
        catch (UnauthorizedAccessException)
        {
            // A file can be writable in a folder that is not.
            return CopyInto(Path.GetTempPath(), path);
        }
    }

    private static string CopyInto(string folder, string path)
    {
        string copy = SparePath(folder, ".bak");
        try
        {
            File.Copy(path, copy);
            return copy;
        }
        catch (Exception fault) when (IsWriteFault(fault) && File.Exists(copy))
        {
            File.Delete(copy);
            throw;
        }
    }

    private static void Restore(FileStream file, string backup)
    {
        try
        {
            using FileStream old = File.OpenRead(backup);
            Overwrite(file, old);
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            throw new IOException($"Cannot write '{file.Name}', or restore it. What it held is in '{backup}'.", fault);
        }
    }

    // The file grows first and shrinks last, so it never gives up the room that a restore would need.
    private static void Overwrite(FileStream file, Stream content)
    {
        file.SetLength(Math.Max(file.Length, content.Length));
        file.Position = 0;
        content.CopyTo(file);
        file.Flush(flushToDisk: true);
        file.SetLength(content.Length);
    }

    private static bool IsWriteFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static string SparePath(string folder, string extension) =>
        Path.Combine(folder, $".{Guid.NewGuid():N}{extension}");
}
