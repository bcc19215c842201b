//! `--list`.

use rant_check::Listing;
use rant_engine::Target;
use serde_json::{Value, json};

use super::{Answer, doubt_json, one_line, placed};
use crate::report::Paint;

/// Targets without a description share lines of this length.
const WIDTH: usize = 100;

impl Answer for Listing {
    fn text(&self, paint: Paint) -> String {
        let about = self.description.as_deref().map(one_line).filter(|it| !it.is_empty());
        let title: Vec<_> =
            self.name.iter().map(|it| paint.with(Paint::BOLD, it)).chain(about).collect();
        let mut sections = vec![title.join(": ")];

        let is_default = |target: &Target| self.default.as_deref() == Some(target.name());
        let (main, other): (Vec<&Target>, Vec<_>) = self
            .targets
            .iter()
            .map(|it| &**it)
            .partition(|it| it.description().is_some() || is_default(it));
        let width = main.iter().map(|it| it.name().chars().count()).max().unwrap_or_default();
        let row = |target: &&Target| {
            let padding = " ".repeat(width - target.name().chars().count());
            let mark = if is_default(target) { " (default)" } else { "" };
            let about = one_line(&format!("{}{mark}", target.description().unwrap_or_default()));
            format!("\n  {}{padding}  {about}", paint.with(Paint::CYAN, target.name()))
        };
        if !main.is_empty() {
            sections.push(format!("Targets:{}", main.iter().map(row).collect::<String>()));
        }
        if !other.is_empty() {
            sections.push(format!(
                "Without a description:{}",
                filled(other.iter().map(|it| it.name()))
            ));
        }
        if self.targets.is_empty() {
            sections.push("There are no targets.".to_owned());
        }
        sections.join("\n\n").trim_start().to_owned()
    }

    fn json(&self) -> Value {
        let target = |it: &Target| {
            let object = json!({
                "name": it.name(), "description": it.description(), "depends": it.depends(),
                "if": it.if_test(), "unless": it.unless_test(),
            });
            placed(object, Some(it.location()))
        };
        json!({
            "name": self.name,
            "description": self.description,
            "default": self.default,
            "targets": self.targets.iter().map(|it| target(it)).collect::<Value>(),
            "doubts": self.doubts.iter().map(doubt_json).collect::<Value>(),
        })
    }
}

fn filled<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let (mut text, mut room) = (String::new(), 0);
    for name in names {
        if name.len() + 2 > room {
            text.push('\n');
            room = WIDTH;
        }
        text.extend(["  ", name]);
        room = room.saturating_sub(name.len() + 2);
    }
    text
}
