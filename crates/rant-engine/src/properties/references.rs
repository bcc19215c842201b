//! `${toString:id}` and `${ant.refid:id}`.

use super::{Evaluator, Lookup, Value};
use crate::{Context, Result};

pub(super) struct TextOfReference;

impl Evaluator for TextOfReference {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        let reference = name.strip_prefix("toString:").and_then(|id| build.references().find(id));
        Ok(reference.map(|reference| reference.to_text(build)).transpose()?.into())
    }
}

pub(super) struct ObjectOfReference;

impl Evaluator for ObjectOfReference {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        let reference = name.strip_prefix("ant.refid:").and_then(|id| build.references().find(id));
        Ok(reference.map(Value::Object).into())
    }
}
