{
let folder = tempfile::tempdir()?;
let file = folder.path().join("build.xml");
std::fs::write(&file, r#"<project>
  <mkdir dir="out"/>
  <target name="jar" depends="compil"/>
  <target name="compile"/>
</project>"#)?;

let inquiry = rant_check::Inquiry::new(rant_engine::Engine::new(rant_tasks::registry()));
let report = inquiry.check(&file);
assert_eq!(report.findings[0].fault.help(), Some("did you mean `compile`?"));
assert!(!folder.path().join("out").exists());
Ok::<(), Box<dyn std::error::Error>>(())
}
