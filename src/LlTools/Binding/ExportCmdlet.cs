using System.Management.Automation;
using LlTools.Grammars;

namespace LlTools.Binding;

/// <summary>A cmdlet that returns text, or writes it to the file that -Path names.</summary>
[OutputType(typeof(string))]
public abstract class ExportCmdlet : NamedGrammarCmdlet
{
    private readonly List<IHasGrammar> _sources = [];

    private protected ExportCmdlet()
    {
    }

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string? Path { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    protected sealed override void EndProcessing()
    {
        if (Path is not null && _sources.Count > 0)
        {
            Attempt(Path, () => Save(FilePaths.Resolve(SessionState, Path)));
        }
    }

    private protected sealed override void Process(IHasGrammar source)
    {
        if (Path is null)
        {
            WriteObject(Render(source));
        }
        else
        {
            _sources.Add(source);
        }
    }

    private protected abstract string Render(IHasGrammar source);

    private void Save(string path)
    {
        if (_sources.Count > 1)
        {
            throw new UsageException(UsageId.TooManyGrammars, $"The file '{path}' can hold one grammar, but {_sources.Count} came. Nothing was written. Export each to its own path.");
        }

        if (Directory.Exists(path))
        {
            throw new UsageException(UsageId.NotAFile, $"The path '{path}' is a folder. Add a file name.");
        }

        if (NoClobber && File.Exists(path))
        {
            throw new UsageException(UsageId.FileExists, $"The file '{path}' already exists, and -NoClobber keeps it.", ErrorCategory.ResourceExists);
        }

        string text = Render(_sources[0]);
        if (ShouldProcess(path, "Write file"))
        {
            AtomicFile.Write(path, text);
        }
    }
}
