//! The patterns that every scan leaves out unless it is told not to.

use parking_lot::RwLock;

#[rustfmt::skip]
const STANDARD: [&str; 28] = [
    "**/*~", "**/#*#", "**/.#*", "**/%*%", "**/._*",
    "**/CVS", "**/CVS/**", "**/.cvsignore", "**/SCCS", "**/SCCS/**", "**/vssver.scc",
    "**/.svn", "**/.svn/**",
    "**/.git", "**/.git/**", "**/.gitattributes", "**/.gitignore", "**/.gitmodules",
    "**/.hg", "**/.hg/**", "**/.hgignore", "**/.hgsub", "**/.hgsubstate", "**/.hgtags",
    "**/.bzr", "**/.bzr/**", "**/.bzrignore", "**/.DS_Store",
];

/// The default excludes of a build and all its child builds: a [service](rant_engine::Context::service).
#[derive(Debug)]
pub struct DefaultExcludes(RwLock<Vec<String>>);

impl Default for DefaultExcludes {
    fn default() -> Self {
        Self(RwLock::new(STANDARD.map(String::from).into()))
    }
}

impl DefaultExcludes {
    /// The patterns, oldest first.
    pub fn patterns(&self) -> Vec<String> {
        self.0.read().clone()
    }

    /// Adds a pattern, unless it is there.
    pub fn add(&self, pattern: &str) {
        let mut patterns = self.0.write();
        if !patterns.iter().any(|it| it == pattern) {
            patterns.push(pattern.to_owned());
        }
    }

    /// Removes a pattern, if it is there.
    pub fn remove(&self, pattern: &str) {
        self.0.write().retain(|it| it != pattern);
    }

    /// Goes back to Ant's own list.
    pub fn reset(&self) {
        *self.0.write() = Self::default().0.into_inner();
    }
}
