//! The forms that differ on purpose.

/// The start of a row in `docs/compatibility.md`, and the forms that it gives the reason for. A form
/// is named by words that all stand in its label.
const ROWS: [(&str, &[&str]); 4] = [
    ("| An attribute twice, in two letter cases |", &["<length FILE=", "<path LOCATION="]),
    (
        "| An unknown id or target, or a directory in place of a file",
        &[
            r#"<chmod output="""#,
            r#"<chmod error="""#,
            "<chmod dir= error= discarderror=",
            r#"<javaresource classpathref="""#,
            "<javaresource loaderref=",
            r#"<move file="""#,
            r#"<property refid="""#,
            r#"<resourcecontains resource="""#,
            r#"<ac:runtarget target="""#,
            r#"<symlink link="""#,
            r#"<tarentry archive="""#,
            r#"<truncate file="""#,
            r#"<verifyjar jar="""#,
            r#"<zipentry archive="""#,
        ],
    ),
    (
        "| A `<filelist>` without `dir`, and a relative name in",
        &[r#"<hasfreespace partition="""#, r#"<property relative="true""#],
    ),
    ("| The system properties `sun.java.command`", &[r#"<propertyset negate="true""#]),
];

const COMPATIBILITY: &str = include_str!("../../../../../docs/compatibility.md");

/// Whether the documentation gives a reason for a difference in this form.
pub(super) fn covers(label: &str) -> bool {
    let names_it = |form: &&str| form.split(' ').all(|word| label.contains(word));
    ROWS.iter().any(|(row, forms)| forms.iter().any(names_it) && COMPATIBILITY.contains(row))
}
