//! Which top-level modules of a crate use which, as the paths in its source say.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use walkdir::WalkDir;

pub(crate) struct Modules {
    /// For each module and each other one that it uses, one such use.
    uses: BTreeMap<(String, String), String>,
}

/// One source file below the crate's root.
struct File {
    name: String,
    /// The top-level module that it is, or is in.
    module: String,
    /// How many `super`s lead from it to the root.
    depth: usize,
    tokens: Vec<TokenTree>,
}

impl Modules {
    pub(crate) fn read(src: &Path) -> Self {
        let (mut root, mut files) = (Vec::new(), Vec::new());
        for entry in WalkDir::new(src).sort_by_file_name() {
            let path = entry.unwrap().into_path();
            let name = path.strip_prefix(src).unwrap().to_string_lossy().replace('\\', "/");
            let Some(stem) = name.strip_suffix(".rs") else { continue };
            let tokens = list(fs::read_to_string(&path).unwrap().parse().unwrap());
            match stem.split('/').filter(|&part| part != "mod").collect::<Vec<_>>()[..] {
                ["lib" | "main"] => root.extend(tokens),
                [.., "tests"] | [] => {}
                ref parts @ [module, ..] => {
                    let (module, depth) = (module.to_owned(), parts.len());
                    files.push(File { name, module, depth, tokens });
                }
            }
        }
        let homes = homes(&root, &files);
        let mut uses = BTreeMap::new();
        for file in &files {
            for name in names_from_root(&file.tokens, file.depth) {
                if let Some(home) = homes.get(&name).filter(|&home| *home != file.module) {
                    let example = format!("{} names crate::{name}", file.name);
                    uses.entry((file.module.clone(), home.clone())).or_insert(example);
                }
            }
        }
        Self { uses }
    }

    /// A line for each use from which other uses lead back.
    pub(crate) fn uses_in_cycles(&self) -> Vec<String> {
        let in_cycles = self.uses.iter().filter(|((user, used), _)| self.leads(used, user));
        in_cycles.map(|((user, used), example)| format!("{user} -> {used} ({example})")).collect()
    }

    fn leads(&self, from: &str, to: &str) -> bool {
        let (mut seen, mut next) = (BTreeSet::new(), vec![from]);
        while let Some(module) = next.pop() {
            let used = self.uses.keys().filter(|(user, _)| user == module).map(|(_, it)| &**it);
            next.extend(used.filter(|&it| seen.insert(it)));
        }
        seen.contains(to)
    }
}

/// The module that each name in the crate's root stands for, or comes from.
fn homes(root: &[TokenTree], files: &[File]) -> BTreeMap<String, String> {
    let mut homes = BTreeMap::new();
    for file in files {
        let words = words(&file.tokens);
        let exports = words.iter().enumerate().filter(|(_, word)| *word == "macro_export");
        for (at, _) in exports {
            let name = words[at..].iter().skip_while(|word| *word != "macro_rules").nth(1);
            homes.extend(name.map(|name| (name.clone(), file.module.clone())));
        }
    }
    for item in root.split(|token| is(token, ";")) {
        let Some(start) = item.iter().position(|token| is(token, "use")) else { continue };
        let mut path = words(&item[start + 1..]);
        path.retain(|word| word != "crate" && word != "self");
        let Some((module, names)) = path.split_first() else { continue };
        let Some(file) = files.iter().find(|it| it.module == *module && it.depth == 1) else {
            continue;
        };
        let is_glob = item.last().is_some_and(|token| is(token, "*"));
        let names = if is_glob { public_words(&file.tokens) } else { names.to_vec() };
        for name in names {
            // An explicit name wins over a glob, as it does in Rust.
            if !is_glob || !homes.contains_key(&name) {
                homes.insert(name, module.clone());
            }
        }
    }
    homes.extend(files.iter().map(|file| (file.module.clone(), file.module.clone())));
    homes
}

/// The names that a glob import of a file brings.
fn public_words(tokens: &[TokenTree]) -> Vec<String> {
    const KEYWORDS: [&str; 7] = ["const", "enum", "fn", "static", "struct", "trait", "type"];
    let mut names = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let rest = &tokens[at + 1..];
        let is_public = tokens[at.saturating_sub(2)..at].iter().any(|it| is(it, "pub"));
        if is_public && is(token, "use") {
            names.extend(rest.split(|it| is(it, ";")).take(1).flat_map(words));
        } else if is_public && KEYWORDS.iter().any(|keyword| is(token, keyword)) {
            names.extend(rest.first().map(ToString::to_string));
        }
    }
    names
}

/// The first name of each path that starts at the crate's root, outside of unit tests.
/// A `pub use` does not count, since it may only keep a released path alive.
fn names_from_root(tokens: &[TokenTree], depth: usize) -> Vec<String> {
    let (mut names, mut supers) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        if is(token, "super") {
            supers += 1;
        } else if !is(token, ":") {
            supers = 0;
        }
        let is_root = is(token, "crate") || is(token, "super") && supers == depth;
        match (token, &tokens[at + 1..]) {
            _ if matches!(&tokens[..at], [.., a, b] if is(a, "pub") && is(b, "use")) => {}
            (_, [colon, _, next, ..]) if is_root && is(colon, ":") => match next {
                TokenTree::Group(paths) => {
                    let paths = list(paths.stream());
                    let firsts = paths.split(|it| is(it, ",")).filter_map(<[_]>::first);
                    names.extend(firsts.map(ToString::to_string));
                }
                name => names.push(name.to_string()),
            },
            (TokenTree::Group(group), _) => {
                let module = match &tokens[..at] {
                    [.., keyword, name] if is(keyword, "mod") => Some(name),
                    _ => None,
                };
                if !module.is_some_and(|name| is(name, "tests")) {
                    let depth = depth + usize::from(module.is_some());
                    names.extend(names_from_root(&list(group.stream()), depth));
                }
            }
            _ => {}
        }
    }
    names
}

/// Every identifier, however deep in brackets.
fn words(tokens: &[TokenTree]) -> Vec<String> {
    let of = |token: &TokenTree| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => words(&list(group.stream())),
        _ => Vec::new(),
    };
    tokens.iter().flat_map(of).collect()
}

fn list(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(word) => word == text,
        TokenTree::Punct(mark) => text.chars().eq([mark.as_char()]),
        _ => false,
    }
}
