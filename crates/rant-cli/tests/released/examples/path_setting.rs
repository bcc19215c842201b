rant_types::path_setting! {
    /// Where the classes are.
    struct Classes("classpath", "classpathref");
}
