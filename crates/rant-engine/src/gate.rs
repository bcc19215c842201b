//! `if` and `unless`, by the rule of Ant 1.8, and the `ant:if` and `ant:unless` namespaces.

use crate::problem::Problem;
use crate::{Context, Element, Node, Result};

/// Whether Ant reads `text` as true. Everything else is false.
pub fn is_true(text: &str) -> bool {
    ["true", "yes", "on"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

fn is_false(text: &str) -> bool {
    ["false", "no", "off"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// The `if` and `unless` attributes of an element, already expanded.
#[derive(Element, Clone, Debug, Default)]
pub struct Gate {
    /// Takes effect only if this is true, or names a property that is set.
    pub r#if: Option<String>,
    /// Takes no effect if this is true, or names a property that is set.
    pub unless: Option<String>,
}

impl Gate {
    /// Whether the element takes effect.
    pub fn is_open(&self, build: &Context) -> Result<bool> {
        Ok(self.closed_because(build)?.is_none())
    }

    /// Why the element takes no effect, in Ant's words.
    pub(crate) fn closed_because(&self, build: &Context) -> Result<Option<String>> {
        let holds = |test: &str| {
            Ok::<_, crate::Error>(is_true(test) || !is_false(test) && build.is_set(test)?)
        };
        for (test, wanted, state) in [(&self.r#if, true, "not set"), (&self.unless, false, "set")] {
            if let Some(test) = test.as_deref().filter(|test| !test.is_empty())
                && holds(test)? != wanted
            {
                return Ok(Some(format!("property '{test}' {state}")));
            }
        }
        Ok(None)
    }
}

impl Context {
    /// Whether the `ant:if` and `ant:unless` attributes of `node` let it take effect.
    pub fn is_enabled(&self, node: &Node) -> Result<bool> {
        for attribute in &node.attributes {
            let wanted = match attribute.name.namespace() {
                "ant:if" => true,
                "ant:unless" => false,
                _ => continue,
            };
            let value = self.expand_test(&attribute.value)?;
            let holds = match attribute.name.local() {
                "true" => is_true(&value),
                "set" => self.is_set(&value)?,
                "blank" => value.is_empty(),
                other => {
                    let problem = Problem::UnknownGate(attribute.name.namespace(), other);
                    let help = "the tests are `true`, `set` and `blank`".to_owned();
                    return Err(problem.about(&attribute.location).with_help(help));
                }
            };
            if holds != wanted {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
