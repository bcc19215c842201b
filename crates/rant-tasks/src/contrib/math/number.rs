//! Java's arithmetic, and its way to print numbers.

use std::fmt::{self, Display, LowerExp};
use std::hash::{BuildHasher, RandomState};

use rant_engine::{Choice, Result, bail};

#[derive(Choice, Clone, Copy, PartialEq)]
pub(super) enum DataType {
    Int,
    Long,
    Float,
    Double,
}

#[derive(Clone, Copy)]
pub(super) enum Number {
    Integer(i64),
    Float(f32),
    Double(f64),
}

impl Number {
    fn real(self) -> f64 {
        match self {
            Self::Integer(number) => number as f64,
            Self::Float(number) => number.into(),
            Self::Double(number) => number,
        }
    }

    /// Converts as a cast in Java does.
    pub(super) fn cast(self, to: DataType) -> Self {
        match (to, self) {
            (DataType::Int, Self::Integer(number)) => Self::Integer((number as i32).into()),
            (DataType::Int, _) => Self::Integer((self.real() as i32).into()),
            (DataType::Long, Self::Integer(_)) => self,
            (DataType::Long, _) => Self::Integer(self.real() as i64),
            (DataType::Float, _) => Self::Float(self.real() as f32),
            (DataType::Double, _) => Self::Double(self.real()),
        }
    }
}

pub(super) fn apply(operation: &str, operands: &[Number], data_type: DataType) -> Result<Number> {
    let operands: Vec<Number> = operands.iter().map(|it| it.cast(data_type)).collect();
    if let Some((&first, rest)) = operands.split_first()
        && let Some((whole, real)) = arithmetic(operation)
    {
        return rest.iter().try_fold(first, |a, &b| {
            let result = match (a, b) {
                (Number::Integer(a), Number::Integer(b)) => match whole(a, b) {
                    Some(result) => Number::Integer(result),
                    None => bail!("java.lang.ArithmeticException: / by zero"),
                },
                _ => Number::Double(real(a.real(), b.real())),
            };
            Ok(result.cast(data_type))
        });
    }
    let reals: Vec<f64> = operands.iter().map(|it| it.real()).collect();
    let Some(result) = function(operation, &reals) else {
        bail!("There is no operation \"{operation}\" with {} operands.", reals.len());
    };
    Ok(Number::Double(result).cast(data_type))
}

type Arithmetic = (fn(i64, i64) -> Option<i64>, fn(f64, f64) -> f64);

fn arithmetic(operation: &str) -> Option<Arithmetic> {
    Some(match operation {
        "+" | "add" => (|a, b| Some(a.wrapping_add(b)), |a, b| a + b),
        "-" | "subtract" => (|a, b| Some(a.wrapping_sub(b)), |a, b| a - b),
        "*" | "x" | "multiply" => (|a, b| Some(a.wrapping_mul(b)), |a, b| a * b),
        "/" | "divide" => (|a, b| (b != 0).then(|| a.wrapping_div(b)), |a, b| a / b),
        "%" | "mod" => (|a, b| (b != 0).then(|| a.wrapping_rem(b)), |a, b| a % b),
        "min" => (|a, b| Some(a.min(b)), f64::min),
        "max" => (|a, b| Some(a.max(b)), f64::max),
        _ => return None,
    })
}

fn function(name: &str, operands: &[f64]) -> Option<f64> {
    Some(match (name, operands) {
        ("random", []) => (RandomState::new().hash_one(()) >> 11) as f64 / (1_u64 << 53) as f64,
        ("abs", [x]) => x.abs(),
        ("acos", [x]) => libm::acos(*x),
        ("asin", [x]) => libm::asin(*x),
        ("atan", [x]) => libm::atan(*x),
        ("ceil", [x]) => x.ceil(),
        ("cos", [x]) => libm::cos(*x),
        ("degrees" | "toDegrees", [x]) => x.to_degrees(),
        ("exp", [x]) => libm::exp(*x),
        ("floor", [x]) => x.floor(),
        ("log", [x]) => libm::log(*x),
        ("radians" | "toRadians", [x]) => x.to_radians(),
        ("rint", [x]) => x.round_ties_even(),
        ("round", [x]) => (x + 0.5).floor(),
        ("sin", [x]) => libm::sin(*x),
        ("sqrt", [x]) => x.sqrt(),
        ("tan", [x]) => libm::tan(*x),
        ("atan2", [y, x]) => libm::atan2(*y, *x),
        ("ieeeremainder" | "IEEEremainder", [x, y]) => x - y * (x / y).round_ties_even(),
        ("pow", [x, y]) => libm::pow(*x, *y),
        _ => return None,
    })
}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(number) => write!(f, "{number}"),
            Self::Float(number) => f.write_str(&java_decimal(number, number.into())),
            Self::Double(number) => f.write_str(&java_decimal(number, number)),
        }
    }
}

/// Always with a fraction, and with an exponent when very small or large.
fn java_decimal(number: impl Display + LowerExp, value: f64) -> String {
    if !value.is_finite() {
        return number.to_string().replace("inf", "Infinity");
    }
    let is_plain = value == 0.0 || (1e-3..1e7).contains(&value.abs());
    let mut text =
        if is_plain { number.to_string() } else { format!("{number:e}").replace('e', "E") };
    if !text.contains('.') {
        text.insert_str(text.find('E').unwrap_or(text.len()), ".0");
    }
    text
}
