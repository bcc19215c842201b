//! Whole numbers in the patterns of Java's `DecimalFormat`, with English symbols.

use super::{illegal_pattern, padded};
use crate::Result;

const NUMBER_SIGNS: [char; 4] = ['#', '0', ',', '.'];

/// A number pattern such as `0000` or `#,##0`. The default groups thousands.
#[derive(Clone, Debug)]
pub struct DecimalFormat {
    positive: Affixes,
    negative: Affixes,
    digits: Digits,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Affixes {
    prefix: String,
    suffix: String,
}

#[derive(Clone, Copy, Debug, Default)]
struct Digits {
    least_whole: usize,
    most_whole: usize,
    least_fraction: usize,
    most_fraction: usize,
    always_has_point: bool,
    /// The size of a group, or 0.
    group: usize,
    /// The least digits of the exponent, or 0 for none.
    exponent: usize,
    /// The power of ten that a number is multiplied by: 2 for percent.
    scale: u32,
}

impl Default for DecimalFormat {
    fn default() -> Self {
        let negative = Affixes { prefix: "-".to_owned(), suffix: String::new() };
        let digits = Digits { least_whole: 1, group: 3, ..Digits::default() };
        Self { positive: Affixes::default(), negative, digits }
    }
}

impl DecimalFormat {
    /// Reads a pattern.
    pub fn new(pattern: &str) -> Result<Self> {
        if pattern.is_empty() {
            return Ok(Self::default());
        }
        let mut reader = PatternReader { pattern, rest: pattern, scale: 0 };
        let (positive, digits) = reader.subpattern()?;
        let negative = match reader.rest.strip_prefix(';').filter(|rest| !rest.is_empty()) {
            Some(rest) => Some(PatternReader { rest, ..reader }.subpattern()?.0),
            None => None,
        };
        let negative = negative.filter(|it| *it != positive).unwrap_or_else(|| Affixes {
            prefix: format!("-{}", positive.prefix),
            suffix: positive.suffix.clone(),
        });
        Ok(Self { positive, negative, digits })
    }

    /// Shows `number`.
    pub fn format(&self, number: i64) -> String {
        let Affixes { prefix, suffix } = if number < 0 { &self.negative } else { &self.positive };
        let size = u128::from(number.unsigned_abs()) * 10_u128.pow(self.digits.scale);
        let digits = &self.digits;
        let shown = if digits.exponent > 0 { digits.scientific(size) } else { digits.plain(size) };
        format!("{prefix}{shown}{suffix}")
    }

    /// The whole part of the number that `text` starts with.
    pub fn parse(&self, text: &str) -> Option<i64> {
        let read = |affixes: &Affixes, sign: f64| {
            let (number, rest) = self.digits.read(text.strip_prefix(&affixes.prefix)?)?;
            let length = affixes.prefix.len() + affixes.suffix.len();
            rest.starts_with(&affixes.suffix).then_some((length, sign * number))
        };
        let readings = [read(&self.positive, 1.0), read(&self.negative, -1.0)];
        Some(readings.into_iter().flatten().max_by_key(|&(length, _)| length)?.1 as i64)
    }
}

impl Digits {
    fn plain(&self, number: u128) -> String {
        let is_hidden = number == 0 && self.least_whole == 0 && self.least_fraction > 0;
        let whole = if is_hidden { String::new() } else { padded(number, self.least_whole) };
        let mut shown = String::new();
        for (digit, following) in whole.chars().zip((0..whole.len()).rev()) {
            shown.push(digit);
            if following > 0 && following.checked_rem(self.group) == Some(0) {
                shown.push(',');
            }
        }
        self.with_fraction(shown, "", self.least_fraction)
    }

    fn scientific(&self, number: u128) -> String {
        let length = number.to_string().len();
        let dropped = length.saturating_sub(self.most_whole + self.most_fraction);
        let digits = round_half_even(number, 10_u128.pow(dropped as u32)).to_string();
        let whole = if self.most_whole > self.least_whole.max(1) {
            (digits.len() - 1) % self.most_whole + 1
        } else {
            self.least_whole
        };
        let exponent = if number == 0 { 0 } else { digits.len() as i64 - whole as i64 };
        let digits = digits + &"0".repeat(whole);
        let (whole, fraction) = digits.split_at(whole);
        // Here the least digits count for both sides of the point together.
        let least_fraction = (self.least_whole + self.least_fraction).saturating_sub(whole.len());
        let mantissa =
            self.with_fraction(whole.to_owned(), fraction.trim_end_matches('0'), least_fraction);
        let sign = if exponent < 0 { "-" } else { "" };
        format!("{mantissa}E{sign}{}", padded(exponent.unsigned_abs(), self.exponent))
    }

    fn with_fraction(&self, whole: String, fraction: &str, least_digits: usize) -> String {
        let zeros = "0".repeat(least_digits.saturating_sub(fraction.len()));
        let has_point = self.always_has_point || !fraction.is_empty() || !zeros.is_empty();
        if has_point { format!("{whole}.{fraction}{zeros}") } else { whole }
    }

    fn read<'a>(&self, text: &'a str) -> Option<(f64, &'a str)> {
        let skip_digits = |text: &'a str| text.trim_start_matches(|it: char| it.is_ascii_digit());
        let in_whole = |it: char| it.is_ascii_digit() || it == ',' && self.group > 0;
        let rest = text.trim_start_matches(in_whole);
        let rest = rest.strip_prefix('.').map_or(rest, skip_digits);
        let exponent = rest.strip_prefix('E').map(|it| it.strip_prefix('-').unwrap_or(it));
        let exponent = exponent.filter(|it| it.starts_with(|it: char| it.is_ascii_digit()));
        let rest = exponent.map_or(rest, skip_digits);
        let number: f64 = text[..text.len() - rest.len()].replace(',', "").parse().ok()?;
        Some((number / f64::from(10_u32.pow(self.scale)), rest))
    }
}

fn round_half_even(number: u128, unit: u128) -> u128 {
    let (units, rest) = (number / unit, number % unit);
    (units + u128::from(2 * rest + units % 2 > unit)) * unit
}

#[derive(Clone, Copy)]
struct PatternReader<'a> {
    pattern: &'a str,
    rest: &'a str,
    scale: u32,
}

impl PatternReader<'_> {
    fn subpattern(&mut self) -> Result<(Affixes, Digits)> {
        let prefix = self.affix()?;
        let mut number = self.number_signs();
        let mut exponent = 0;
        if let Some(after) = self.rest.strip_prefix('E') {
            self.rest = after.trim_start_matches('0');
            exponent = after.len() - self.rest.len();
            if exponent == 0 || !number.contains(['#', '0']) {
                return Err(self.error("Malformed exponential pattern"));
            }
        }
        // Java counts signs that stray into the suffix as part of the number.
        let mut suffix = self.affix()?;
        while self.rest.starts_with(NUMBER_SIGNS) {
            number += &self.number_signs();
            suffix += &self.affix()?;
        }
        let digits = Digits { exponent, scale: self.scale, ..self.digits(&number)? };
        Ok((Affixes { prefix, suffix }, digits))
    }

    fn number_signs(&mut self) -> String {
        let all = self.rest;
        self.rest = all.trim_start_matches(NUMBER_SIGNS);
        all[..all.len() - self.rest.len()].to_owned()
    }

    fn digits(&self, number: &str) -> Result<Digits> {
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let group = whole.rsplit_once(',').map(|(_, last)| last.len());
        let whole = whole.replace(',', "");
        let zeros = |signs: &str| signs.matches('0').count();
        if fraction.contains('.') {
            return Err(self.error("Multiple decimal separators in pattern"));
        }
        if fraction.contains("#0") {
            return Err(self.error("Unexpected '0' in pattern"));
        }
        if whole.contains("0#") || fraction.contains(',') || group == Some(0) {
            return Err(self.error("Malformed pattern"));
        }
        // Without any `0`, the sign next to the point counts as one.
        let is_implied = number.contains('.') && number.contains('#') && zeros(number) == 0;
        Ok(Digits {
            least_whole: zeros(&whole).max((is_implied && !whole.is_empty()).into()),
            most_whole: whole.len(),
            least_fraction: zeros(fraction).max((is_implied && whole.is_empty()).into()),
            most_fraction: fraction.len(),
            always_has_point: number.ends_with('.') || number.starts_with('.'),
            group: group.unwrap_or(0),
            ..Digits::default()
        })
    }

    fn affix(&mut self) -> Result<String> {
        let (mut affix, mut is_quoted) = (String::new(), false);
        while let Some(sign) = self.rest.chars().next() {
            if !is_quoted && (sign == ';' || NUMBER_SIGNS.contains(&sign)) {
                break;
            }
            self.rest = &self.rest[sign.len_utf8()..];
            match sign {
                '\'' if self.rest.starts_with('\'') => self.rest = &self.rest[1..],
                '\'' => {
                    is_quoted = !is_quoted;
                    continue;
                }
                '%' if !is_quoted => self.scale = 2,
                '‰' if !is_quoted => self.scale = 3,
                _ => {}
            }
            affix.push(sign);
        }
        if is_quoted { Err(self.error("Malformed pattern")) } else { Ok(affix) }
    }

    fn error(&self, problem: &str) -> crate::Error {
        illegal_pattern(format_args!("{problem} \"{}\"", self.pattern))
    }
}
