//! `docs/tasks.md` is made from the element declarations. `RANT_BLESS=rant` rewrites it.

use std::any::TypeId;
use std::collections::{BTreeMap, HashMap};
use std::{env, fs};

use rant_engine::{AttributeDeclaration, Declaration, Presence, Registry, Usage, ValueKind};

const INTRODUCTION: &str = "\
# Task reference

Every element that rant runs natively. Attributes and nested elements may be written in any letter
case. Every element also takes `id` and `description`, a task takes `taskname`, and anything nested
takes `refid`. [Compatibility](compatibility.md) says how the other tasks of Ant run.

This page is made from the declarations in the code:
`RANT_BLESS=rant cargo test --workspace --test task_reference`.
";

const PREFIXES: [(&str, &str, &str); 3] = [
    ("antlib:org.apache.ant.antunit:", "au:", "AntUnit"),
    ("antlib:net.sf.antcontrib:", "ac:", "ant-contrib"),
    ("antlib:org.apache.ant.props:", "props:", "Props"),
];

struct Entry {
    names: Vec<String>,
    anchor: String,
    declaration: &'static Declaration,
}

#[derive(Default)]
struct Reference {
    /// By rank and title.
    sections: BTreeMap<(u8, String), Vec<TypeId>>,
    entries: HashMap<TypeId, Entry>,
}

impl Reference {
    fn of(registry: &Registry) -> Self {
        let mut reference = Self::default();
        let mut named: Vec<_> = registry
            .iter()
            .filter_map(|(name, it)| Some((name, it.usage(), it.declaration()?)))
            .collect();
        named.sort_by_key(|&(name, usage, it)| {
            (usage == Usage::Component, name, it.type_name, it.help)
        });
        for &(name, usage, declaration) in &named {
            let antlib = PREFIXES.iter().find(|(uri, ..)| name.starts_with(uri));
            let role = registry
                .roles_of(declaration.type_id)
                .next()
                .map_or("other element", |it| it.name());
            let section = match (antlib, usage) {
                (Some((.., title)), _) => (3, title.to_string()),
                (None, Usage::Task) => (0, "Tasks".to_owned()),
                (None, _) => (1, format!("{}{}s", role[..1].to_uppercase(), &role[1..])),
            };
            let name = antlib.map_or(name.to_owned(), |(uri, prefix, _)| name.replace(uri, prefix));
            reference.add(section, name, declaration);
        }
        let mut parents: Vec<_> =
            named.iter().rev().map(|&(.., declaration)| declaration).collect();
        while let Some(parent) = parents.pop() {
            for child in &parent.children {
                let declaration = (child.declaration)();
                if !reference.entries.contains_key(&declaration.type_id) {
                    let name = format!(
                        "{} in {}",
                        child.names[0], reference.entries[&parent.type_id].names[0]
                    );
                    reference.add((4, "Nested elements".to_owned()), name, declaration);
                    parents.push(declaration);
                }
            }
        }
        reference
    }

    fn add(&mut self, section: (u8, String), name: String, declaration: &'static Declaration) {
        if let Some(entry) = self.entries.get_mut(&declaration.type_id) {
            entry.names.extend((!entry.names.contains(&name)).then_some(name));
            return;
        }
        let mut anchor = name.replace([' ', ':'], "-");
        while self.entries.values().any(|entry| entry.anchor == anchor) {
            anchor.push('-');
        }
        self.sections.entry(section).or_default().push(declaration.type_id);
        self.entries.insert(declaration.type_id, Entry { names: vec![name], anchor, declaration });
    }

    fn link(&self, text: &str, to: TypeId) -> String {
        format!("[{text}](#{})", self.entries[&to].anchor)
    }

    fn render(&self) -> String {
        let mut page = INTRODUCTION.to_owned();
        for ((rank, title), members) in &self.sections {
            page += &format!("\n## {title}\n");
            if *rank < 4 {
                let links: Vec<_> =
                    members.iter().map(|&it| self.link(&self.entries[&it].names[0], it)).collect();
                page += &format!("\n{}\n", links.join(" · "));
            }
            page.extend(members.iter().map(|member| self.render_entry(&self.entries[member])));
        }
        page
    }

    fn render_entry(&self, Entry { names, anchor, declaration }: &Entry) -> String {
        let mut text =
            format!("\n### <a id=\"{anchor}\"></a>{}\n\n{}\n", names.join(", "), declaration.help);
        if !declaration.attributes.is_empty() {
            text += "\n| Attribute | Value | Meaning |\n|---|---|---|\n";
            text.extend(declaration.attributes.iter().map(attribute_row));
        }
        let named = declaration.children.iter().map(|child| {
            (
                self.link(
                    &format!("`<{}>`", child.names.join(">`, `<")),
                    (child.declaration)().type_id,
                ),
                child.help,
            )
        });
        let roles =
            declaration.roles.iter().map(|(role, help)| (format!("Any {}", role.name()), *help));
        let others = [("Text", declaration.text), ("Other elements", declaration.body)];
        let others = others.into_iter().filter_map(|(what, help)| Some((what.to_owned(), help?)));
        let rows: String = named
            .chain(roles)
            .chain(others)
            .map(|(what, help)| format!("| {what} | {} |\n", cell(help)))
            .collect();
        if rows.is_empty() { text } else { text + "\n| Inside | Meaning |\n|---|---|\n" + &rows }
    }
}

fn attribute_row(attribute: &AttributeDeclaration) -> String {
    let kind = match attribute.kind {
        ValueKind::Choice(words) => format!("`{}`", words.join("`, `")),
        ValueKind::Object(name) | ValueKind::Other(name) => name.to_owned(),
        ValueKind::Reference => "id".to_owned(),
        plain => format!("{plain:?}").to_lowercase(),
    };
    let presence = match attribute.presence {
        Presence::Required => "; required".to_owned(),
        Presence::Default(value) if !matches!(value, "" | "false") => {
            format!("; default `{}`", value.escape_debug())
        }
        _ => String::new(),
    };
    format!(
        "| `{}` | {} | {} |\n",
        attribute.names.join("`, `"),
        cell(&(kind + &presence)),
        cell(attribute.help)
    )
}

fn cell(text: &str) -> String {
    text.replace('|', "\\|")
}

#[test]
fn the_task_reference_is_up_to_date() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/tasks.md");
    let mut registry = rant_tasks::registry();
    rant_bridge::register(&mut registry);
    let page = Reference::of(&registry).render();
    if env::var_os("RANT_BLESS").is_some_and(|program| program == "rant") {
        fs::write(file, &page).unwrap();
    }
    assert!(
        fs::read_to_string(file).unwrap() == page,
        "docs/tasks.md is stale: run this test with RANT_BLESS=rant"
    );
}
