//! Compiles variants of a class, and looks at which of them have the same ABI.

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs};

use super::*;

const ORIGINAL: &str = "
import java.lang.annotation.*;
public class A<T> extends Object {
    @Target({ElementType.TYPE_USE, ElementType.PARAMETER, ElementType.METHOD})
    @interface Mark { int[] value() default {1}; }
    public static final long LIMIT = 5;
    private java.util.List<@Mark(2) String> hidden;
    private A() {}
    static class Member {}
    @Mark(3) public int run(@Mark(4) int count) throws Exception { return 0; }
}";

/// Each is a text of the original, and what replaces it.
const SAME: &[(&str, &str)] = &[
    ("return 0;", "String local = \"new\" + count; return local.length();"),
    ("return 0;", "Runnable r = () -> {}; assert count > 0; return 0;"),
    ("return 0;", "class Local {} new Local(); return new Object() {}.hashCode();"),
    ("return 0;", "java.util.Map.Entry<?, ?> e = (java.util.Map.Entry<?, ?>) hidden; return 0;"),
    ("private A() {}", "private A() {}\n\n private void help() {}"),
];

const DIFFERENT: &[(&str, &str)] = &[
    ("= 5", "= 6"),
    ("A<T>", "A<T extends Number>"),
    ("extends Object", "extends Thread"),
    ("extends Object", "implements Cloneable"),
    ("public class", "public final class"),
    ("public class", "/** @deprecated */ public class"),
    ("{1}", "{7}"),
    ("(2)", "(7)"),
    ("(3)", "(7)"),
    ("(4)", "(7)"),
    ("hidden", "renamed"),
    ("count", "renamed"),
    ("throws Exception", ""),
    ("public int", "protected int"),
    ("private A()", "private A(int other)"),
    ("static class Member", "private static class Member"),
    ("private A() {}", "private A() {} @Mark private void help() {}"),
];

type Classes = BTreeMap<String, Vec<u8>>;

/// The class files of each source, from one start of the compiler. `None` without a JDK.
fn compile(sources: &[String]) -> Option<Vec<Classes>> {
    // Each variant has a package of its own, whose name is then made the same in all.
    let package = |number: usize| format!("variant{number:02}");
    let folder = tempfile::tempdir().unwrap();
    let mut javac = Command::new("javac");
    javac.args(["-J-XX:TieredStopAtLevel=1", "-g", "-nowarn"]);
    for (number, source) in sources.iter().enumerate() {
        let dir = folder.path().join(package(number));
        fs::create_dir(&dir).unwrap();
        fs::write(dir.join("A.java"), format!("package {};{source}", package(number))).unwrap();
        javac.arg(dir.join("A.java"));
    }
    let Ok(run) = javac.output() else {
        assert!(env::var_os("CI").is_none(), "needs a JDK");
        eprintln!("skipped: needs a JDK");
        return None;
    };
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    let classes = |number| {
        let name = package(number);
        let files = fs::read_dir(folder.path().join(&name)).unwrap().map(|it| it.unwrap().path());
        let read = |file: std::path::PathBuf| {
            let mut bytes = fs::read(&file).unwrap();
            for at in 0..bytes.len() {
                if bytes[at..].starts_with(name.as_bytes()) {
                    bytes[at..at + name.len()].copy_from_slice(package(0).as_bytes());
                }
            }
            (file.file_name().unwrap().display().to_string(), bytes)
        };
        files.filter(|it| it.extension().unwrap() == "class").map(read).collect()
    };
    Some((0..sources.len()).map(classes).collect())
}

fn abis(classes: &Classes, private: PrivateMethods) -> Vec<Vec<u8>> {
    classes.values().filter_map(|bytes| abi(bytes, private).unwrap()).collect()
}

#[test]
fn changes_with_what_a_compiler_sees_and_survives_damage() {
    let edits = || [&("", "")].into_iter().chain(SAME).chain(DIFFERENT);
    let sources: Vec<_> = edits().map(|(old, new)| ORIGINAL.replacen(old, new, 1)).collect();
    let Some(variants) = compile(&sources) else { return };
    let original = abis(&variants[0], PrivateMethods::Hidden);
    for (edit, classes) in edits().zip(&variants).skip(1) {
        let is_same = abis(classes, PrivateMethods::Hidden) == original;
        assert_eq!(is_same, SAME.contains(edit), "{edit:?}");
    }
    let for_comments = |number: usize| abis(&variants[number], PrivateMethods::Visible);
    assert_ne!(for_comments(SAME.len()), for_comments(0), "a private method was added");

    for class in variants[0].values() {
        assert!((0..class.len()).all(|end| abi(&class[..end], PrivateMethods::Hidden).is_err()));
        for (at, byte) in (0..class.len()).flat_map(|at| [0, 1, 7, 0xFF].map(|it| (at, it))) {
            let mut damaged = class.clone();
            damaged[at] = byte;
            let is_read = abi(&damaged, PrivateMethods::Hidden).is_ok();
            assert!(at >= MAGIC.len() || !is_read, "a wrong magic number was accepted");
        }
    }
}

/// A class `A` with one attribute.
fn class_with(name: &str, body: &[u8]) -> Vec<u8> {
    let head = b"\xCA\xFE\xBA\xBE\0\0\0\x34\0\x04\x01\0\x01A\x07\0\x01\x01\0";
    let middle = b"\0\x21\0\x02\0\0\0\0\0\0\0\0\0\x01\0\x03";
    let length = (body.len() as u32).to_be_bytes();
    [head, &[name.len() as u8][..], name.as_bytes(), middle, &length, body].concat()
}

#[test]
fn refuses_an_unknown_attribute_and_endless_nesting() {
    let read = |name, body: &[u8]| abi(&class_with(name, body), PrivateMethods::Hidden);
    assert!(read("AnnotationDefault", b"[\0\x01[\0\0").is_ok());
    let nested = b"[\0\x01".repeat(100_000);
    assert!(matches!(read("AnnotationDefault", &nested), Err(Error::Unsupported(_))));
    assert!(matches!(read("Future", b""), Err(Error::Unsupported(_))));
}
