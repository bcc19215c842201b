//! `<math>`: arithmetic.

mod number;

use std::f64::consts;
use std::sync::Arc;

use number::{DataType, Number};
use rant_engine::{
    Body, Choice, Context, Effects, Element, Error, ErrorKind, Node, Result, Task, bail,
    own_attributes,
};

/// Sets a property, over any value that it has, to the result of a calculation.
#[derive(Element)]
pub(super) struct Math {
    /// The property.
    #[element(missing = "Property to store result must be set")]
    result: String,
    /// The type of all numbers. By default each operation chooses, or takes `double`.
    data_type: Option<DataType>,
    /// Has no effect on the result: there is one implementation of each function.
    #[element(name = "strict")]
    _strict: bool,
    /// `+`, `-`, `*`, `/`, `%`, or a function of Java's `Math`.
    #[element(alias = "op")]
    operation: Option<String>,
    /// Its first operand.
    #[element(alias = "arg1")]
    operand1: Option<String>,
    /// Its second operand.
    #[element(alias = "arg2")]
    operand2: Option<String>,
    /// In place of `operation`: an `<op op="…">`, or an element named like the operation. Its
    /// operands are `arg1` to `arg5`, `<num value="…">` and further operations.
    #[element(body)]
    formula: Body,
}

impl Task for Math {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.result)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let value = match (&self.operation, self.formula.0.as_slice()) {
            (Some(operation), _) => {
                let operands = self.operand1.iter().chain(&self.operand2).map(|it| literal(it));
                let operands = operands.collect::<Result<Vec<_>>>()?;
                number::apply(operation, &operands, self.data_type.unwrap_or(DataType::Double))?
            }
            (None, [formula]) => evaluate(formula, self.data_type, build)?,
            (None, _) => bail!("Exactly one operation must be specified"),
        };
        build.set_user_property(&self.result, value.to_string());
        Ok(())
    }
}

fn evaluate(node: &Arc<Node>, forced: Option<DataType>, build: &Context) -> Result<Number> {
    let (mut operation, mut data_type, mut operands) =
        (node.name.local().to_owned(), forced, Vec::new());
    for attribute in own_attributes(node) {
        let value = build.expand(&attribute.value)?;
        match attribute.name.local().to_lowercase().as_str() {
            "op" | "operation" => operation = value.into_owned(),
            "datatype" => match DataType::from_word(&value) {
                None => {
                    bail!("Invalid datatype {value}. Must be one of int, long, float, or double.")
                }
                own => data_type = forced.or(own),
            },
            "strict" => {}
            "value" | "arg1" | "arg2" | "arg3" | "arg4" | "arg5" | "operand1" | "operand2" => {
                operands.push(literal(&value)?)
            }
            other => {
                let message = format!("{} doesn't support the \"{other}\" attribute", node.name);
                let error = Error::new(message).with_kind(ErrorKind::Malformed);
                return Err(error.pointing_at(&attribute.location));
            }
        }
    }
    for child in &node.children {
        operands.push(rant_engine::with_stack(|| evaluate(child, forced, build))?);
    }
    match (operation.as_str(), operands.as_slice(), data_type) {
        ("num" | "numeric", [only], None) => Ok(*only),
        ("num" | "numeric", [only], Some(data_type)) => Ok(only.cast(data_type)),
        _ => number::apply(&operation, &operands, data_type.unwrap_or(DataType::Double)),
    }
}

fn literal(text: &str) -> Result<Number> {
    match text {
        "E" => Ok(Number::Double(consts::E)),
        "PI" => Ok(Number::Double(consts::PI)),
        _ => (text.parse().map(Number::Integer))
            .or_else(|_| text.trim().parse().map(Number::Double))
            .map_err(|_| {
                Error::new(format_args!(
                    "java.lang.NumberFormatException: For input string: \"{text}\""
                ))
            }),
    }
}
