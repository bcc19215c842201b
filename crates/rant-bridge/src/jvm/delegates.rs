//! Java objects in the chain of properties.

use std::sync::Arc;

use rant_engine::properties::{
    Assignment, Delegate, DelegateSource, Evaluator, Expander, Lookup, Setter, Token, Value,
};
use rant_engine::{Context, Result};

use super::Wire;
use super::object::{self, JavaObject};

const EVALUATOR: &str = "org.apache.tools.ant.PropertyHelper$PropertyEvaluator";
const SETTER: &str = "org.apache.tools.ant.PropertyHelper$PropertySetter";
const EXPANDER: &str = "org.apache.tools.ant.property.PropertyExpander";
const ENUMERATOR: &str = "org.apache.tools.ant.PropertyHelper$PropertyEnumerator";

/// The object, as each kind of delegate that it is.
impl DelegateSource for JavaObject {
    fn delegates(self: Arc<Self>, _: &Context) -> Result<Vec<Delegate>> {
        let kinds = [
            (EVALUATOR, Delegate::Evaluator(self.clone())),
            (SETTER, Delegate::Setter(self.clone())),
            (EXPANDER, Delegate::Expander(self.clone())),
        ];
        let own = kinds.into_iter().filter(|(interface, _)| self.ancestry.contains(*interface));
        Ok(own.map(|(_, delegate)| delegate).collect())
    }
}

impl Evaluator for JavaObject {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        Ok(match self.call("evaluate", [name.into()], build)? {
            Wire::Nothing => Lookup::Unknown,
            Wire::Flag(_) => Lookup::Unset,
            value => Lookup::Found(object::read_value(&value, build)?),
        })
    }

    fn names(&self, build: &Context) -> Vec<Arc<str>> {
        let names = self.ancestry.contains(ENUMERATOR).then(|| self.call("names", [], build));
        names.and_then(Result::ok).unwrap_or_default().texts().map(Arc::from).collect()
    }
}

impl Setter for JavaObject {
    fn set(&self, name: &str, value: &Value, how: Assignment, build: &Context) -> Result<bool> {
        let (value, is_new) = (object::write_value(value, build)?, how == Assignment::IfUnset);
        Ok(self.call("set", [name.into(), value, is_new.into()], build)?.flag())
    }
}

impl Expander for JavaObject {
    /// Nothing says what its syntax starts with.
    fn find(&self, text: &str) -> Option<usize> {
        (!text.is_empty()).then_some(0)
    }

    fn parse<'a>(&self, text: &'a str, build: &Context) -> Result<Option<Token<'a>>> {
        let found = self.call("parse", [text.into()], build)?;
        let length = found.at(1).text().len();
        if length == 0 || !text.is_char_boundary(length) {
            return Ok(None);
        }
        Ok(Some(match found.at(0).given() {
            Some(name) => Token::Name(name.text().to_owned().into(), length),
            // It skipped an escape, and what follows that is kept as it is.
            None => {
                let kept = text[length..].chars().next().map_or(0, char::len_utf8);
                Token::Literal(text[length..length + kept].into(), length + kept)
            }
        }))
    }
}
