//! The options of `javac` and `javadoc` whose inputs and outputs are known.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::Tool;

/// What an option means for the files that a tool reads and writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    /// Nothing but what it says itself.
    Setting,
    /// Doc comments are checked, and they may link to private methods.
    DocLint,
    ClassPath,
    SourcePath,
    ModuleSourcePath,
    ProcessorPath,
    /// A module's name, `=`, and a path of its classes and sources.
    Patch,
    /// Another path of classes.
    Classes,
    /// A path of jars, and of folders that hold jars.
    Libraries,
    /// The name of a class that the tool runs.
    Extension,
    /// Text for such a class, which may name any file.
    ForExtension,
    /// A file or folder that is read.
    Input,
    /// Its last value is a place that holds a list of packages.
    Link,
    /// The folder for classes or pages.
    Destination,
    Headers,
    GeneratedSources,
}

use Meaning::*;

/// A meaning, the number of values, and the options. One that ends in `*` is the start of a word,
/// whose rest is its value.
type Table = &'static [(Meaning, usize, &'static str)];

const BOTH: Table = &[
    (Setting, 0, "--enable-preview -Werror -XDignore.symbol.file*"),
    (Setting, 1, "-source --source --release -encoding -Xmaxerrs -Xmaxwarns --add-modules"),
    (Setting, 1, "--add-exports --add-opens --add-reads --limit-modules"),
    (DocLint, 0, "-Xdoclint*"),
    (ClassPath, 1, "-classpath -cp --class-path"),
    (SourcePath, 1, "-sourcepath --source-path"),
    (ModuleSourcePath, 1, "--module-source-path"),
    (Patch, 1, "--patch-module"),
    (Classes, 1, "-bootclasspath --boot-class-path"),
    (Classes, 0, "-Xbootclasspath:* -Xbootclasspath/a:* -Xbootclasspath/p:*"),
    (Libraries, 1, "-extdirs -endorseddirs --module-path -p --upgrade-module-path"),
    (Libraries, 0, "-Djava.ext.dirs=* -Djava.endorsed.dirs=*"),
    (Destination, 1, "-d"),
];

const JAVAC: Table = &[
    (Setting, 0, "-g -g:* -O -nowarn -deprecation -parameters -Xlint -Xlint:* -proc:*"),
    (Setting, 0, "-implicit:* -Xprefer:* -Xpkginfo:* -Xdiags:* -XprintRounds"),
    (Setting, 0, "-XprintProcessorInfo -XDrawDiagnostics -XDstringConcat* -XDcompilePolicy=*"),
    (Setting, 0, "-XDaddTypeAnnotationsToSymbol=* -XDshould-stop.* --should-stop=*"),
    (Setting, 1, "-target --target -profile --module-version --doclint-format"),
    (Setting, 1, "--default-module-for-created-files"),
    (ProcessorPath, 1, "-processorpath --processor-path"),
    (Libraries, 1, "--processor-module-path"),
    (Extension, 1, "-processor"),
    (Extension, 0, "-Xplugin:*"),
    (ForExtension, 0, "-A*"),
    (Headers, 1, "-h"),
    (GeneratedSources, 1, "-s"),
];

const JAVADOC: Table = &[
    (Setting, 0, "-public -protected -package -private -quiet -breakiterator -use -version"),
    (Setting, 0, "-author -splitindex -nodeprecated -nodeprecatedlist -notree -noindex -nohelp"),
    (Setting, 0, "-nonavbar -nosince -nocomment -nooverview -notimestamp -serialwarn -keywords"),
    (Setting, 0, "-linksource -docfilessubdirs -html4 -html5 -javafx --javafx --frames"),
    (Setting, 0, "--no-frames --allow-script-in-comments --no-module-directories --no-fonts"),
    (Setting, 0, "--no-platform-links --ignore-source-errors"),
    (Setting, 1, "-locale -windowtitle -doctitle -header -footer -top -bottom -charset -tag"),
    (Setting, 1, "-docencoding -noqualifier -excludedocfilessubdir -sourcetab -subpackages"),
    (Setting, 1, "-exclude -Xdocrootparent --module --override-methods --since --since-label"),
    (Setting, 1, "--show-members --show-types --show-packages --show-module-contents --date"),
    (Setting, 1, "--expand-requires --link-modularity-mismatch"),
    (Setting, 2, "-group"),
    (Classes, 1, "-docletpath -tagletpath"),
    (Extension, 1, "-doclet -taglet"),
    (Input, 1, "-overview -helpfile -stylesheetfile --main-stylesheet --add-stylesheet"),
    (Input, 1, "--add-script"),
    (Link, 1, "-link"),
    (Link, 2, "-linkoffline"),
];

/// The meaning of `word`, the value that it holds itself, and the number of values after it.
pub(super) fn look_up(tool: Tool, word: &str) -> Option<(Meaning, Option<&str>, usize)> {
    type Options = HashMap<&'static str, (Meaning, usize)>;
    static OPTIONS: LazyLock<[Options; 2]> = LazyLock::new(|| {
        [JAVAC, JAVADOC].map(|own| {
            let rows = BOTH.iter().chain(own);
            rows.flat_map(|&(it, count, names)| {
                names.split(' ').map(move |name| (name, (it, count)))
            })
            .collect()
        })
    });
    let options = &OPTIONS[usize::from(tool == Tool::Javadoc)];
    // `javadoc` takes the options of its doclet in either case.
    let in_any_case = || options.get(&*word.to_ascii_lowercase()).filter(|_| tool == Tool::Javadoc);
    if let Some(&(meaning, count)) = options.get(word).or_else(in_any_case) {
        return Some((meaning, None, count));
    }
    if let Some((name, value)) = word.split_once('=').filter(|_| word.starts_with("--"))
        && let Some(&(meaning, 1)) = options.get(name)
    {
        return Some((meaning, Some(value), 0));
    }
    options.iter().find_map(|(name, &(meaning, _))| {
        Some((meaning, Some(word.strip_prefix(name.strip_suffix('*')?)?), 0))
    })
}
