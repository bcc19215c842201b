//! How `quiet` and `failonerror` work together in `<delete>`, `<loadfile>` and `<loadresource>`.

use rant_engine::{Node, Result, bail};

/// Refuses the pair where Ant does. There `quiet` turns `failonerror` off as it is read, so the two
/// conflict only if `failonerror` is written last.
pub(crate) fn check_beside_fail_on_error(
    quiet: bool,
    fail_on_error: Option<bool>,
    task: &Node,
) -> Result<()> {
    let position =
        |name| task.attributes.iter().rposition(|it| it.name.local().eq_ignore_ascii_case(name));
    if quiet && fail_on_error == Some(true) && position("failonerror") > position("quiet") {
        bail!("quiet and failonerror cannot both be set to true");
    }
    Ok(())
}
