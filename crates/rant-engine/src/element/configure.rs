//! Checks a node against its declaration, expands its properties and registers its ids.

use std::sync::{Arc, OnceLock};

use rant_xml::Attribute;

use super::configured::{Setting, Slot};
use super::names::own_attributes;
use crate::problem::Problem;
use crate::properties::Value;
use crate::{
    BesideRefid, Configured, Context, Declaration, Definition, Error, Node, Reference, Result,
    RoleId, Usage, ValueKind, did_you_mean, with_stack,
};

/// Attributes that every element takes.
const UNIVERSAL: [&str; 3] = ["id", "description", "taskname"];

impl Context {
    /// Configures `node` as what `definition` says it is.
    pub fn configure(&self, node: &Arc<Node>, definition: &Definition) -> Result<Arc<Configured>> {
        let node = definition.apply_preset(node);
        let fallback = self.project.engine.fallback.as_ref();
        let other = fallback.and_then(|it| it.take_over(&node, definition, self));
        let definition = other.as_ref().unwrap_or(definition);
        let mut element = Configured {
            node: Arc::clone(&node),
            definition: definition.clone(),
            project: Arc::downgrade(&self.project),
            edition: self.project.headers.edition(),
            refid: None,
            settings: Vec::new(),
            text: String::new(),
            children: Vec::new(),
            body: Vec::new(),
            memo: OnceLock::new(),
        };
        if let Some(declaration) = definition.declaration() {
            with_stack(|| self.fill(&mut element, &node, declaration, node.name.written()))?;
        }
        let element = Arc::new(element);
        if let Some(id) = node.attribute("id")
            && definition.declaration().is_none_or(|it| it.find_attribute("id").is_none())
        {
            self.references().add(&self.expand(id)?, Reference::new(Arc::clone(&element)));
        }
        Ok(element)
    }

    /// `element`, with the attributes and children of `more` added. Errors call it `label`.
    pub fn augment(&self, element: &Configured, more: &Node, label: &str) -> Result<Configured> {
        let mut augmented = Configured { memo: OnceLock::new(), ..element.clone() };
        let Some(declaration) = element.definition.declaration() else {
            crate::bail!("{label} is not a native element, so it cannot be changed");
        };
        self.fill(&mut augmented, more, declaration, label)?;
        Ok(augmented)
    }

    fn fill(
        &self,
        element: &mut Configured,
        node: &Node,
        declaration: &Declaration,
        label: &str,
    ) -> Result<()> {
        for attribute in own_attributes(node) {
            self.set_attribute(element, attribute, declaration, label)
                .map_err(|error| error.pointing_at(&attribute.location))?;
        }
        match (declaration.text, node.text.trim_ascii()) {
            (Some(_), _) if declaration.expands_text => element.text += &self.expand(&node.text)?,
            (Some(_), _) => element.text += &node.text,
            (None, "") => {}
            (None, text) => {
                let problem = Problem::UnwantedText { element: label, text: &abridged(text) };
                return Err(problem.about(&node.location));
            }
        }
        for child in &node.children {
            self.add_child(element, child, declaration, label)?;
        }
        if element.refid.is_some() {
            self.check_beside_refid(element, declaration, label)?;
        }
        Ok(())
    }

    /// Refuses what Ant refuses beside a `refid`, and remarks on what Ant drops without a word.
    fn check_beside_refid(
        &self,
        element: &mut Configured,
        declaration: &Declaration,
        label: &str,
    ) -> Result<()> {
        let has_own_parts = !element.settings.is_empty() || !element.children.is_empty();
        if declaration.overrides_refid && has_own_parts {
            element.refid = None;
            self.remark(format_args!(
                "{}: `refid` has no effect on a <{label}> with other attributes or nested elements",
                element.node.location
            ));
            return Ok(());
        }
        for Setting { name, location, .. } in &element.settings {
            match declaration.rule_beside_refid(name) {
                BesideRefid::Refused => return Err(Problem::AttributesBesideRefid.about(location)),
                BesideRefid::Unused => self.remark(format_args!(
                    "{location}: `{name}` has no effect beside `refid`; set it where the id is defined"
                )),
                BesideRefid::Counts => {}
            }
        }
        match element.children.first() {
            Some((_, child)) => Err(Problem::ChildrenBesideRefid.about(&child.node.location)),
            None => Ok(()),
        }
    }

    fn set_attribute(
        &self,
        element: &mut Configured,
        attribute: &Attribute,
        declaration: &Declaration,
        label: &str,
    ) -> Result<()> {
        let name = attribute.name.local();
        if let Some(declared) = declaration.find_attribute(name) {
            let value = match self.next_opening(&attribute.value) {
                None => Value::Text(Arc::clone(&attribute.value)),
                Some(_) if is_test(name) => self.expand_test(&attribute.value)?.into(),
                Some(_) => self.expand_value(&attribute.value)?,
            };
            let takes_objects = matches!(declared.kind, ValueKind::Object(_));
            let value = if takes_objects { value } else { value.to_text(self)?.into() };
            let location = attribute.location.clone();
            element.settings.push(Setting { name: declared.names[0], value, location });
        } else if name.eq_ignore_ascii_case("refid") && !self.is_running_task(element) {
            element.refid = Some(self.expand(&attribute.value)?.into());
        } else if !declaration.is_open && !is_universal(name) {
            return Err(declaration.unknown_attribute(label, name));
        }
        Ok(())
    }

    /// A task such as `<concat>` may have a `refid` only where it is data inside another element.
    fn is_running_task(&self, element: &Configured) -> bool {
        element.definition.usage() == Usage::Task && self.location() == Some(&element.node.location)
    }

    fn add_child(
        &self,
        element: &mut Configured,
        child: &Arc<Node>,
        declaration: &Declaration,
        label: &str,
    ) -> Result<()> {
        let named = declaration.find_child(child.name.local());
        if named.is_none() && declaration.body.is_some() {
            element.body.push(Arc::clone(child));
            return Ok(());
        }
        if !self.is_enabled(child)? {
            return Ok(());
        }
        let (slot, definition) = match named {
            Some(named) => (
                Slot::Named(named.names[0]),
                Definition::declared(named.declaration, Usage::Component),
            ),
            None => {
                let roles: Vec<RoleId> = declaration.roles.iter().map(|&(role, _)| role).collect();
                let found = self.definitions().nested(child, &roles)?;
                let (role, definition) =
                    found.ok_or_else(|| self.unknown_child(child, declaration, label))?;
                (Slot::Role(role), definition)
            }
        };
        element.children.push((slot, self.configure(child, &definition)?));
        Ok(())
    }

    /// The error for a child that the element called `label` does not take.
    pub fn unknown_child(&self, child: &Node, declaration: &Declaration, label: &str) -> Error {
        let fits =
            |it: &Definition| declaration.roles.iter().any(|&(role, _)| it.plays_role(role, self));
        let in_roles = self.definitions().names_where(fits);
        let named = declaration.children.iter().flat_map(|it| it.names).copied();
        let known = named.chain(in_roles.iter().map(|name| &**name)).collect();
        Problem::UnknownChild { element: label, child: child.name.written() }
            .about(&child.name_location())
            .with_help(advice(child.name.local(), known, "nested elements"))
    }
}

impl Declaration {
    /// The error for an attribute that the element called `label` does not take.
    pub fn unknown_attribute(&self, label: &str, attribute: &str) -> Error {
        let known = self.attributes.iter().flat_map(|it| it.names).copied();
        Error::from(Problem::UnknownAttribute { element: label, attribute }).with_help(advice(
            attribute,
            known.collect(),
            "attributes",
        ))
    }
}

fn is_test(name: &str) -> bool {
    name.eq_ignore_ascii_case("if") || name.eq_ignore_ascii_case("unless")
}

fn is_universal(name: &str) -> bool {
    UNIVERSAL.iter().any(|it| it.eq_ignore_ascii_case(name))
}

fn advice(unknown: &str, mut known: Vec<&str>, things: &str) -> Option<String> {
    const WORTH_LISTING: usize = 24;
    known.sort_unstable();
    known.dedup();
    did_you_mean(unknown, &known).or_else(|| match known.len() {
        0 => Some(format!("it takes no {things}")),
        1..=WORTH_LISTING => Some(format!("its {things} are: {}", known.join(", "))),
        _ => None,
    })
}

/// Long text as Ant quotes it: both ends only.
fn abridged(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    if characters.len() <= 20 {
        return text.to_owned();
    }
    characters[..8].iter().chain(&['.'; 3]).chain(&characters[characters.len() - 8..]).collect()
}
