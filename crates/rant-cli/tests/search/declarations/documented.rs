//! The forms that differ on purpose.

/// The start of a row in `docs/compatibility.md`, and the forms that it gives the reason for. A form
/// is named by words that all stand in its label.
const ROWS: [(&str, &[&str]); 0] = [];

const COMPATIBILITY: &str = include_str!("../../../../../docs/compatibility.md");

/// Whether the documentation gives a reason for a difference in this form.
pub(super) fn covers(label: &str) -> bool {
    let names_it = |form: &&str| form.split(' ').all(|word| label.contains(word));
    ROWS.iter().any(|(row, forms)| forms.iter().any(names_it) && COMPATIBILITY.contains(row))
}
