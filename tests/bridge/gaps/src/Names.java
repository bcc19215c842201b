import org.apache.tools.ant.taskdefs.optional.junit.BriefJUnitResultFormatter;
import org.apache.tools.ant.taskdefs.optional.junit.JUnitTest;

public class Names extends BriefJUnitResultFormatter {
    @Override
    public void startTestSuite(JUnitTest suite) {
        super.startTestSuite(new JUnitTest("the well-known " + suite.getName()));
    }

    @Override
    public void endTestSuite(JUnitTest suite) {}
}
