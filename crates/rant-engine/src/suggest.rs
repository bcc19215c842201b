//! Guesses what a misspelt name meant.

/// "did you mean …?" for the candidate nearest to `name`, if one is near enough to be a slip.
pub fn did_you_mean<S: AsRef<str>>(
    name: &str,
    candidates: impl IntoIterator<Item = S>,
) -> Option<String> {
    let lower = name.to_lowercase();
    let tolerance = (name.chars().count() / 3).clamp(1, 4);
    let scored = candidates.into_iter().filter_map(|candidate| {
        let candidate = candidate.as_ref();
        if candidate == name || candidate.len().abs_diff(name.len()) > tolerance {
            return None;
        }
        let distance = strsim::osa_distance(&lower, &candidate.to_lowercase());
        (distance <= tolerance).then(|| (distance, candidate.to_owned()))
    });
    scored.min().map(|(_, nearest)| format!("did you mean `{nearest}`?"))
}
