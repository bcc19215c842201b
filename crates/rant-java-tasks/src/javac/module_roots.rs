//! The source trees that a `modulesourcepath` such as `src/*/{main,gen}` stands for.

use std::ffi::OsString;
use std::path::{MAIN_SEPARATOR, PathBuf};

use rant_engine::{At, Context, Result, bail, paths};

/// Each module's name with one of its source trees.
pub(super) fn find(patterns: &[PathBuf], build: &Context) -> Result<Vec<(OsString, PathBuf)>> {
    let mut roots = Vec::new();
    for entry in patterns {
        let known = roots.len();
        for pattern in alternatives(&paths::to_text(entry))? {
            let (before, after) = split_at_mark(&pattern)?;
            let parent = paths::normalize(&paths::from_text(before));
            if !parent.is_dir() {
                bail!("modulesourcepath \"{}\" does not exist!", parent.display());
            }
            for module in build.files().read_dir(&parent).at(&parent)? {
                let module = module.at(&parent)?;
                let root = paths::resolve(&module.path(), after);
                roots.extend(root.is_dir().then(|| (module.file_name(), root)));
            }
        }
        if roots.len() == known {
            bail!("modulesourcepath \"{}\" does not exist!", entry.display());
        }
    }
    roots.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(roots)
}

/// The folder of the modules, and the way from each to its sources.
fn split_at_mark(pattern: &str) -> Result<(&str, &str)> {
    let Some((before, after)) = pattern.split_once('*') else { return Ok((pattern, "")) };
    if after.contains('*') {
        bail!("The modulesourcepath entry must contain at most one module mark");
    }
    if !before.ends_with(MAIN_SEPARATOR) {
        bail!("The module mark must be preceded by separator");
    }
    match after.strip_prefix(MAIN_SEPARATOR) {
        None if !after.is_empty() => bail!("The module mark must be followed by separator"),
        rest => Ok((before, rest.unwrap_or_default())),
    }
}

/// Every text that the groups in braces allow.
fn alternatives(pattern: &str) -> Result<Vec<String>> {
    let Some((before, rest)) = pattern.split_once('{') else { return Ok(vec![pattern.to_owned()]) };
    let (mut depth, mut start, mut choices) = (0, 0, Vec::new());
    for (at, character) in rest.char_indices() {
        match (character, depth) {
            (',' | '}', 0) => {
                choices.push(&rest[start..at]);
                start = at + 1;
            }
            ('{', _) => depth += 1,
            ('}', _) => depth -= 1,
            _ => {}
        }
        if start == at + 1 && character == '}' {
            let expand = |choice| alternatives(&format!("{before}{choice}{}", &rest[start..]));
            return Ok(choices.iter().map(expand).collect::<Result<Vec<_>>>()?.concat());
        }
    }
    bail!("Unclosed group {pattern}, starting at: {}", before.len())
}

#[cfg(test)]
mod tests {
    use super::alternatives;

    #[test]
    fn groups_nest_and_follow_one_another() {
        let all = alternatives("{a,b{1,2}}/{x,}").unwrap();
        assert_eq!(all, ["a/x", "a/", "b1/x", "b1/", "b2/x", "b2/"]);
        assert!(alternatives("a{b{c}").is_err());
    }
}
