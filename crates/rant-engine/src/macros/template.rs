//! Fills a macro's arguments into its body. Parts that use none are shared, not copied.

use std::borrow::Cow;
use std::sync::Arc;

use super::MacroElement;
use crate::problem::Problem;
use crate::properties::push_bounded;
use crate::{Body, Node, Result, with_stack};

#[derive(Default)]
pub(super) struct Arguments<'a> {
    pub(super) values: Vec<(&'a str, Arc<str>)>,
    pub(super) elements: Vec<(&'a MacroElement, Option<&'a Node>)>,
}

impl Body {
    /// The same tasks with each `@{name}` replaced, as in a macro.
    pub fn substituted(&self, name: &str, value: &str) -> Result<Self> {
        let arguments = Arguments { values: vec![(name, value.into())], elements: Vec::new() };
        arguments.fill_all(&self.0).map(Self)
    }
}

impl Arguments<'_> {
    /// Replaces `@{name}` and `@@`. Unknown names stay, in lower case as Ant leaves them.
    pub(super) fn substitute<'t>(&self, text: &'t str) -> Result<Cow<'t, str>> {
        if !text.contains('@') {
            return Ok(text.into());
        }
        let (mut filled, mut rest) = (String::with_capacity(text.len()), text);
        while let Some((before, after)) = rest.split_once('@') {
            filled.push_str(before);
            let Some((name, after)) = after.strip_prefix('{').and_then(|it| it.split_once('}'))
            else {
                filled.push('@');
                rest = after.strip_prefix('@').unwrap_or(after);
                continue;
            };
            match self.values.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
                Some((_, value)) => push_bounded(&mut filled, value)?,
                None => filled.extend(["@{", &name.to_lowercase(), "}"]),
            }
            rest = after;
        }
        Ok((filled + rest).into())
    }

    pub(super) fn fill_all(&self, tasks: &[Arc<Node>]) -> Result<Vec<Arc<Node>>> {
        let mut filled = Vec::with_capacity(tasks.len());
        self.fill_into(tasks, true, &mut filled, &mut String::new())?;
        Ok(filled)
    }

    /// What a call supplies gets its `@{…}` replaced too, but holds no placeholders of this macro.
    fn fill_into(
        &self,
        nodes: &[Arc<Node>],
        in_template: bool,
        into: &mut Vec<Arc<Node>>,
        text: &mut String,
    ) -> Result<()> {
        for node in nodes {
            let stands_for = |(it, _): &&(&MacroElement, _)| {
                in_template && it.name.eq_ignore_ascii_case(node.name.local())
            };
            match self.elements.iter().find(stands_for) {
                None => into.push(with_stack(|| self.fill(node, in_template))?),
                Some((declared, Some(given))) => {
                    if !declared.implicit && !given.text.trim_ascii().is_empty() {
                        text.push_str(&self.substitute(&given.text)?);
                    }
                    self.fill_into(&given.children, false, into, text)?;
                }
                Some((declared, None)) if declared.optional => {}
                Some((declared, None)) => {
                    let problem = if declared.implicit {
                        Problem::MissingImplicitElement
                    } else {
                        Problem::MissingMacroElement
                    };
                    return Err(problem(&declared.name.to_lowercase()).into());
                }
            }
        }
        Ok(())
    }

    fn fill(&self, node: &Arc<Node>, in_template: bool) -> Result<Arc<Node>> {
        let mut children = Vec::with_capacity(node.children.len());
        let mut text = self.substitute(&node.text)?.into_owned();
        self.fill_into(&node.children, in_template, &mut children, &mut text)?;
        let is_unchanged = text == node.text
            && children.iter().map(Arc::as_ptr).eq(node.children.iter().map(Arc::as_ptr))
            && node.attributes.iter().all(|attribute| !attribute.value.contains('@'));
        if is_unchanged {
            return Ok(Arc::clone(node));
        }
        let mut filled = Node::new(node.name.clone(), node.location.clone());
        (filled.attributes, filled.children, filled.text) =
            (node.attributes.clone(), children, text);
        for attribute in &mut filled.attributes {
            if let Cow::Owned(value) = self.substitute(&attribute.value)? {
                attribute.value = value.into();
            }
        }
        Ok(Arc::new(filled))
    }
}
