//! The names in the buildfiles of one project.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use rant_check::{Surveyed, is_literal};
use rant_engine::{Location, Node, Target, Targets, component_name, qualified_name};
use rant_xml::Attribute;

use super::{Index, Mention, Symbol};
use crate::analysis::Analysis;
use crate::elements::{Element, Kind, has_name, parameters, parts};
use crate::roles::{Role, directory_for, file_named, role_of};
use crate::text::{local_names, part_of, placeholders, texts_in};

pub(super) fn add(project: &Surveyed, analysis: &Analysis, index: &mut Index) {
    let targets = project.build.project().targets();
    let by_node = targets.iter().map(|it| (Arc::as_ptr(it.node()), &**it)).collect();
    let mut walk = Walk {
        project,
        analysis,
        targets: &targets,
        by_node,
        own_names: project.own_names(),
        path: Vec::new(),
        index,
    };
    project.roots.iter().for_each(|root| walk.visit(root));
}

struct Walk<'a> {
    project: &'a Surveyed,
    analysis: &'a Analysis,
    targets: &'a Targets,
    by_node: HashMap<*const Node, &'a Target>,
    own_names: BTreeSet<String>,
    /// The element in hand, after those around it.
    path: Vec<Element>,
    index: &'a mut Index,
}

impl Walk<'_> {
    fn visit(&mut self, node: &Arc<Node>) {
        let element = Element::new(node, self.path.last(), self.project);
        self.add_name(&element);
        self.path.push(element.clone());
        node.attributes.iter().for_each(|attribute| self.add_attribute(attribute, &element));
        if node.text.contains('{') {
            texts_in(node).iter().for_each(|text| self.add_placeholders(text));
        }
        node.children.iter().for_each(|child| self.visit(child));
        self.path.pop();
    }

    fn add_name(&mut self, element: &Element) {
        let node = &element.node;
        let name = component_name(&node.name);
        let is_part =
            self.path.last().is_some_and(|parent| parent.declares_child(node.name.local()));
        if !is_part && self.own_names.contains(&*name) {
            for (at, mention) in local_names(node).into_iter().zip([Mention::Use, Mention::EndTag])
            {
                self.index.add(Symbol::Element(name.to_string()), at, mention);
            }
        }
        if matches!(element.kind, Kind::Java(_) | Kind::Unknown) {
            self.index.opaque.push(Arc::clone(node));
        }
        let selects_by_pattern =
            element.native_name() == "propertyref" && node.attribute("regex").is_some();
        if selects_by_pattern || element.native_name() == "expandproperties" {
            self.index.reads_any_property.push(node.name_location());
        }
    }

    fn add_attribute(&mut self, attribute: &Attribute, element: &Element) {
        let name = attribute.name.local();
        // What an entity has made has no place of its own.
        let at = attribute.value_location().unwrap_or_else(|| attribute.location.clone());
        self.add_placeholders(&at);
        if let Kind::Macro(definition) = &element.kind
            && let Some(declared) = parts(definition, "attribute").find(|it| has_name(it, name))
            && let Some(written) = attribute.location.text().get(..name.len())
        {
            self.index.add(
                Symbol::of_parameter(declared),
                part_of(&attribute.location, written),
                Mention::Use,
            );
        }
        match role_of(attribute, &self.path, self.project) {
            Some(role) => self.add_value(role, attribute, at, element),
            None => self.index.plain_values.push(at),
        }
    }

    fn add_value(&mut self, role: Role, attribute: &Attribute, at: Location, element: &Element) {
        let (value, node) = (attribute.value.to_string(), &element.node);
        let (symbol, mention) = match role {
            Role::Targets => return self.add_targets(attribute, &at, node),
            Role::ChildTarget => return self.add_child_target(&value, at),
            Role::File => return,
            Role::DefinesTarget => {
                (Symbol::Target { file: at.file().to_owned(), name: value }, Mention::Definition)
            }
            Role::DefinesProperty => (Symbol::Property(value), Mention::Definition),
            Role::Property | Role::Test => (Symbol::Property(value), Mention::Use),
            Role::PropertyPrefix => (Symbol::Property(value + "${…}"), Mention::Use),
            Role::DefinesId => (Symbol::Id(value), Mention::Definition),
            Role::Id => (Symbol::Id(value), Mention::Use),
            Role::DefinesParameter => (Symbol::of_parameter(node), Mention::Definition),
            Role::DefinesElement => {
                let uri = self.project.build.expand_test(node.attribute("uri").unwrap_or_default());
                let name = qualified_name(uri.as_deref().unwrap_or_default(), &value);
                (Symbol::Element(name.into_owned()), Mention::Definition)
            }
            Role::Buildfile => {
                let directory = directory_for(element, role, self.project);
                let Some(file) = file_named(&value, &directory, self.project) else { return };
                (Symbol::Buildfile(file), Mention::Use)
            }
        };
        self.index.add(symbol, at, mention);
    }

    fn add_targets(&mut self, attribute: &Attribute, list: &Location, node: &Arc<Node>) {
        // `<include>` puts a prefix before each dependency.
        let own =
            self.by_node.get(&Arc::as_ptr(node)).filter(|_| attribute.name.local() == "depends");
        let depends = own.map_or(&[][..], |target| target.depends());
        for (number, written) in list.text().split(',').map(str::trim).enumerate() {
            let name = depends.get(number).map(String::as_str).filter(|it| it.ends_with(written));
            self.add_target(self.targets.get(name.unwrap_or(written)), part_of(list, written));
        }
    }

    fn add_child_target(&mut self, name: &str, at: Location) {
        let call = self.path.iter().rfind(|it| matches!(it.native_name(), "ant" | "subant"));
        let called =
            call.map(|it| self.analysis.called_by(&it.node, self.project)).unwrap_or_default();
        if called.is_empty() {
            self.add_target(None, at.clone());
        }
        for project in called {
            self.add_target(project.build.project().targets().get(name), at.clone());
        }
    }

    fn add_target(&mut self, target: Option<&Arc<Target>>, at: Location) {
        let Some(symbol) = target.map(|it| Symbol::of_target(it)) else {
            let name = at.text().to_owned();
            let unknown = Symbol::Target { file: String::new(), name };
            return self.index.add(unknown, at, Mention::Use);
        };
        // The prefix of an import is not a part of the name.
        let start = at.text().strip_suffix(symbol.name()).map_or(0, str::len);
        self.index.add(symbol, part_of(&at, &at.text()[start..]), Mention::Use);
    }

    fn add_placeholders(&mut self, text: &Location) {
        if is_literal(text.text()) {
            return;
        }
        self.index.add_expansions(text);
        for (_, name) in placeholders(text.text()).into_iter().filter(|&(sign, _)| sign == '@') {
            let declares = |(node, attribute): &(&Arc<Node>, &str)| {
                node.attribute(attribute).is_some_and(|it| it.eq_ignore_ascii_case(name))
            };
            if let Some((declaration, _)) = parameters(&self.path).find(declares) {
                self.index.add(
                    Symbol::of_parameter(declaration),
                    part_of(text, name),
                    Mention::Use,
                );
            }
        }
    }
}
