//! A Java project that is made of known traps and of classes that use each other at random.

use std::collections::BTreeMap;

use fastrand::Rng;

/// How many classes are generated. The first half is in `lib`.
const GENERATED: usize = 8;

/// The text of each file that is there.
pub(crate) type Files = BTreeMap<String, String>;

/// Each file of `variants.txt`, with its texts.
fn variants() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut all: Vec<(_, Vec<_>)> = Vec::new();
    for line in include_str!("variants.txt").lines() {
        match line.strip_prefix("== ") {
            Some(file) => all.push((file, Vec::new())),
            None if line.is_empty() || line.starts_with('#') => {}
            None => all.last_mut().unwrap().1.push(line),
        }
    }
    all
}

/// A project that compiles.
pub(crate) fn first() -> Files {
    let mut files = Files::from([("build.xml".to_owned(), include_str!("build.xml").to_owned())]);
    variants().iter().for_each(|(file, texts)| set(&mut files, file, texts[0]));
    for number in 0..GENERATED {
        let members =
            format!("public static final int K = {number}; public G{number}(int a) {{ }}");
        files.insert(file_of(number), class(number, None, &members));
    }
    files
}

/// Changes one file, or a few that lie near each other, and says how.
pub(crate) fn edit(files: &mut Files, random: &mut Rng) -> String {
    let (variants, mut done) = (variants(), Vec::new());
    let near = random.usize(..variants.len());
    for _ in 0..random.usize(1..=3) {
        if random.u8(..4) == 0 {
            let number = random.usize(..GENERATED);
            let text = generated(number, random);
            done.push(format!("{}: {text}", file_of(number)));
            files.insert(file_of(number), text);
        } else {
            let (file, texts) = &variants[(near + random.usize(..4)) % variants.len()];
            let text = random.choice(texts).unwrap();
            done.push(format!("{file}: {text}"));
            set(files, file, text);
        }
    }
    done.join("\n")
}

fn set(files: &mut Files, file: &str, text: &str) {
    match text {
        "-" => files.remove(file),
        _ => files.insert(file.to_owned(), text.replace("\\n", "\n")),
    };
}

fn file_of(number: usize) -> String {
    format!("{}/g/G{number}.java", if number < GENERATED / 2 { "lib" } else { "app" })
}

fn class(number: usize, parent: Option<usize>, members: &str) -> String {
    let parent = parent.map(|it| format!("extends G{it}")).unwrap_or_default();
    format!(
        "package g; public class G{number} {parent} {{ public G{number}() {{ }} {members} public Object m(long x) {{ return {number}; }} }}"
    )
}

fn generated(number: usize, random: &mut Rng) -> String {
    let visible = if number < GENERATED / 2 { GENERATED / 2 } else { GENERATED };
    let [a, b, c, d, e] = std::array::from_fn(|_| random.usize(..visible));
    let optional = [
        format!("Object use = new G{b}().m(1);"),
        format!("Object anonymous = new G{c}(G{d}.K) {{ }};"),
        format!("public G{e} m(int x) {{ return null; }}"),
        format!("public static class Inner {{ public static final long L = G{d}.K; }}"),
        format!(
            "public static void pick(G{e} x) {{ }} public static void pick(Object x) {{ pick(new G{b}()); }}"
        ),
    ];
    let constant =
        random.choice([format!("G{a}.K + 1"), format!("{a}"), "k.Third.Z".to_owned()]).unwrap();
    let parameter = random.choice(["a", "b"]).unwrap();
    let mut members =
        format!("public static final int K = {constant}; public G{number}(int {parameter}) {{ }}");
    members.extend(optional.into_iter().filter(|_| random.bool()));
    let parent = (number > 0 && random.bool()).then(|| random.usize(..number));
    class(number, parent, &members)
}
