//! Takes the place of the checkout out of text, and puts another one back in.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::env;
use std::path::Path;

/// A folder with one of these inside is the top of a checkout.
const VERSION_CONTROL: [&str; 3] = [".git", ".hg", ".svn"];

/// The folders that differ from one machine to the next. Each has a placeholder that holds NULs,
/// which no text does.
pub(crate) struct Places {
    /// Each folder with its placeholder, the longest first.
    folders: Vec<(String, &'static str)>,
    checkout: String,
}

impl Places {
    /// For a build whose main project has this base directory.
    pub(crate) fn around(base_dir: &Path) -> Self {
        let is_top = |dir: &&Path| VERSION_CONTROL.iter().any(|name| dir.join(name).exists());
        Self::new(base_dir.ancestors().find(is_top).unwrap_or(base_dir), env::home_dir().as_deref())
    }

    fn new(checkout: &Path, home: Option<&Path>) -> Self {
        let named = [(Some(checkout), "\0checkout\0"), (home, "\0home\0")].into_iter();
        let usable = named.filter_map(|(folder, placeholder)| {
            Some((folder.filter(|it| it.parent().is_some())?.to_str()?.to_owned(), placeholder))
        });
        let mut folders: Vec<_> = usable.collect();
        folders.sort_by_key(|(folder, _)| Reverse(folder.len()));
        Self { folders, checkout: checkout.display().to_string() }
    }

    pub(crate) fn checkout(&self) -> &str {
        &self.checkout
    }

    /// `text`, with placeholders where it names the folders.
    pub(crate) fn remove_from<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.folders.iter().fold(text.into(), |text: Cow<'a, str>, (folder, placeholder)| {
            if text.contains(folder) {
                replace_folder(&text, folder, placeholder).into()
            } else {
                text
            }
        })
    }

    /// Like [`Self::remove_from`], for the checkout alone. A file that mentions the home folder may
    /// well mean another machine's.
    pub(crate) fn remove_checkout_from(&self, text: &str) -> String {
        let checkout = self.folders.iter().find(|(folder, _)| *folder == self.checkout);
        checkout.map_or(text.to_owned(), |(folder, it)| replace_folder(text, folder, it))
    }

    /// `text`, with this machine's folders in place of the placeholders.
    pub(crate) fn put_into(&self, text: &str) -> String {
        self.folders.iter().fold(text.to_owned(), |text, (folder, it)| text.replace(it, folder))
    }
}

/// Replaces `folder` where it is the whole start of a path: `/app` is not in `/apple` or `/my/app`.
fn replace_folder(text: &str, folder: &str, placeholder: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || "_-".contains(c);
    let (mut replaced, mut done) = (String::with_capacity(text.len()), 0);
    for (at, _) in text.match_indices(folder) {
        let (before, after) = (&text[..at], &text[at + folder.len()..]);
        // A full stop may end a sentence, or start an extension.
        let goes_on = after.strip_prefix('.').unwrap_or(after).starts_with(is_in_name);
        if !goes_on && !before.ends_with(|c| is_in_name(c) || c == '.') {
            replaced.extend([&text[done..at], placeholder]);
            done = at + folder.len();
        }
    }
    replaced + &text[done..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_folders_move() {
        let here = Places::new(Path::new("/home/a/app"), Some(Path::new("/home/a")));
        let there = Places::new(Path::new("/ci/7"), Some(Path::new("/root")));
        let moved = |text| there.put_into(&here.remove_from(text));
        assert_eq!(
            moved("/home/a/app/x:/home/a/lib in /home/a/app."),
            "/ci/7/x:/root/lib in /ci/7."
        );
        assert_eq!(moved("/home/a/apple /home/a/app.jar"), "/root/apple /root/app.jar");
        assert_eq!(moved("/mnt/home/a/app /home/ab"), "/mnt/home/a/app /home/ab");
    }
}
