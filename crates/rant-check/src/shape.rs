//! The elements that shape a project: they bring in files, define names or call targets.
//!
//! These are the only ones that this crate knows by name. Of all others it knows what they declare
//! and what they state.

use std::any::TypeId;
use std::collections::HashMap;
use std::sync::OnceLock;

use rant_engine::{Context, Definition, Node, component_name};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Import,
    MacroDefinition,
    /// A loop, whose body is a template as a macro's is.
    TemplateLoop,
    PresetDefinition,
    /// Defines names that Java code implements.
    LibraryDefinition,
    /// Runs targets of its own buildfile.
    TargetCall,
    /// Runs other buildfiles.
    BuildfileCall,
}

impl Shape {
    /// The shape that `node` has by its name alone.
    pub(crate) fn of_node(node: &Node) -> Option<Self> {
        Self::named(&component_name(&node.name))
    }

    /// The shape of a native element, whatever name or preset the buildfile reaches it by.
    pub(crate) fn of(definition: &Definition, build: &Context) -> Option<Self> {
        Self::named(native_name(definition, build)?)
    }

    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "import" | "include" => Self::Import,
            "macrodef" => Self::MacroDefinition,
            "for" => Self::TemplateLoop,
            "presetdef" => Self::PresetDefinition,
            "taskdef" | "typedef" | "componentdef" | "scriptdef" => Self::LibraryDefinition,
            "antcall" | "antcallback" | "foreach" | "runtarget" => Self::TargetCall,
            "ant" | "subant" => Self::BuildfileCall,
            _ => return None,
        })
    }

    pub(crate) fn defines_names(self) -> bool {
        self.holds_template() || self == Self::LibraryDefinition
    }

    /// Whether its body is kept for later, and does not run now.
    pub(crate) fn holds_template(self) -> bool {
        matches!(self, Self::MacroDefinition | Self::PresetDefinition)
    }
}

#[derive(Default)]
struct NativeNames(OnceLock<HashMap<TypeId, &'static str>>);

/// What rant calls a native element, whatever name or preset the buildfile reaches it by.
pub(crate) fn native_name(definition: &Definition, build: &Context) -> Option<&'static str> {
    let names = build.service::<NativeNames>();
    let names = names.0.get_or_init(|| {
        let mut all: Vec<_> = build.registry().iter().collect();
        // Of several names for one type, the last in this order stays: Ant's own, and the shortest.
        all.sort_by_key(|&(name, _)| std::cmp::Reverse((name.len(), name)));
        let entry = |(name, it): (&'static str, &Definition)| {
            Some((it.declaration()?.type_id, name.rsplit(':').next()?))
        };
        all.into_iter().filter_map(entry).collect()
    });
    names.get(&definition.declaration()?.type_id).copied()
}
