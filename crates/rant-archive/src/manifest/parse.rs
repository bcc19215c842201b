//! Reads a manifest from its text.

use std::str::FromStr;

use super::{Invalid, Manifest, Section};

impl FromStr for Manifest {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let mut manifest = Self::default();
        let mut named: Option<(String, Section)> = None;
        let mut after_blank = false;
        // A name without a blank line before it opens its section only when more follows.
        let mut is_name_pending = false;
        for line in unfold(text)? {
            if line.is_empty() {
                after_blank = true;
                continue;
            }
            let Some((name, value)) = line.split_once(": ") else {
                return Err(Invalid::NoSeparator(line));
            };
            let is_name = name.eq_ignore_ascii_case("Name");
            if is_name {
                if named.is_none() && !after_blank {
                    manifest.warnings.push(format!(
                        "\"Name\" attributes should not occur in the main section and must be the \
                         first element in all other sections: \"{line}\""
                    ));
                }
                manifest.sections.extend(named.replace((value.to_owned(), Section::default())));
            } else if after_blank && !is_name_pending {
                return Err(Invalid::Unnamed(name.to_owned()));
            } else if let Some((_, section)) = &mut named {
                section.add(name, value)?;
            } else {
                manifest.warnings.extend(manifest.main.add(name, value)?);
            }
            is_name_pending = is_name && !after_blank;
            after_blank = false;
        }
        manifest.sections.extend(named.filter(|_| !is_name_pending));
        Ok(manifest.with_version())
    }
}

/// The lines, each joined with the indented ones that continue it.
fn unfold(text: &str) -> Result<Vec<String>, Invalid> {
    let mut lines: Vec<String> = Vec::new();
    for line in text.replace("\r\n", "\n").split_terminator(['\r', '\n']) {
        match (line.strip_prefix(' '), lines.last_mut().filter(|last| !last.is_empty())) {
            (None, _) => lines.push(line.to_owned()),
            (Some(rest), Some(last)) => last.push_str(rest),
            (Some(_), None) => return Err(Invalid::StrayContinuation(line.to_owned())),
        }
    }
    Ok(lines)
}
