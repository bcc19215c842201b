//! The names in property files.

use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Location};
use rant_text::property_file;
use rant_xml::Source;

use super::{Index, Mention, Symbol};
use crate::analysis::Analysis;
use crate::text::part_of;

/// Tasks also load properties from these, which do not have the form of `name=value`.
const OTHER_FORMS: [&str; 3] = ["xml", "jar", "zip"];

pub(super) fn add(analysis: &Analysis, index: &mut Index) {
    for (file, prefix) in &analysis.survey.property_files {
        let Some(source) = read(file, &analysis.project_of(file).build) else { continue };
        let line = |number: usize| Location::new(&source, source.line_span(number));
        for entry in property_file::parse(source.text(), source.name()).unwrap_or_default() {
            let line = line(entry.line.saturating_sub(1));
            let written = line.text().trim_start();
            let (key, value) =
                written.split_at(written.find(['=', ':', ' ', '\t']).unwrap_or(written.len()));
            index.add(
                Symbol::Property(format!("{prefix}{}", entry.key)),
                part_of(&line, key),
                Mention::Definition,
            );
            index
                .plain_values
                .push(part_of(&line, value.trim_start_matches(['=', ':', ' ', '\t'])));
        }
        let lines = (0..=source.line_of(source.text().len())).map(line);
        for line in lines.filter(|it| !it.text().trim_start().starts_with(['#', '!'])) {
            index.add_expansions(&line);
        }
    }
}

/// The text as an editor would show it, so that positions agree.
fn read(file: &Path, build: &Context) -> Option<Arc<Source>> {
    if file.extension().is_some_and(|it| OTHER_FORMS.iter().any(|other| it == *other)) {
        return None;
    }
    let text = match String::from_utf8(build.files().read(file).ok()?) {
        Ok(text) => text.trim_start_matches('\u{feff}').to_owned(),
        Err(other) => property_file::decode(other.as_bytes()),
    };
    Some(Source::new(&file.to_string_lossy(), text))
}
