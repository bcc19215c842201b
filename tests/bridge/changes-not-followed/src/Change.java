import java.io.*;
import java.net.*;
import java.util.*;

import org.apache.tools.ant.*;
import org.apache.tools.ant.taskdefs.condition.Equals;
import org.apache.tools.ant.types.ResourceCollection;

/** Sets the time zone, or else makes each change that rant does not follow. */
public class Change extends Task {
    private String zone;

    public void setZone(String zone) {
        this.zone = zone;
    }

    public void add(ResourceCollection unused) {}

    @Override
    public void execute() {
        if (zone != null) {
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            return;
        }
        Project project = getProject();
        project.setInputHandler(new org.apache.tools.ant.input.GreedyInputHandler());
        project.setDefaultInputStream(System.in);
        project.setCoreLoader(getClass().getClassLoader());
        project.setExecutor(project.getExecutor());
        project.fireBuildStarted();
        project.fireSubBuildStarted();
        project.fireSubBuildFinished(null);
        project.fireBuildFinished(null);
        project.getGlobalFilterSet().setBeginToken("%");

        BuildLogger logger = (BuildLogger) project.getBuildListeners().firstElement();
        logger.setOutputPrintStream(System.out);
        logger.setErrorPrintStream(System.out);
        logger.setEmacsMode(true);
        logger.setMessageOutputLevel(Project.MSG_WARN);
        project.removeBuildListener(logger);
        project.addBuildListener(new org.apache.tools.ant.listener.SilentLogger() {
            @Override
            public void taskStarted(BuildEvent event) {
                event.getTask().setTaskName("other");
                event.getTask().getRuntimeConfigurableWrapper();
            }

            @Override
            public void messageLogged(BuildEvent event) {}
        });

        Target target = project.getTargets().remove("all");
        target.setName("other");
        target.setProject(new Project());
        target.setLocation(Location.UNKNOWN_LOCATION);
        target.setIf(new Equals());
        target.setUnless(new Equals());
        target.addDataType(getRuntimeConfigurableWrapper());
        target.getTasks()[0].setTaskName("other");

        TimeZone.setDefault(new SimpleTimeZone(3_600_000, "Mine", 2, 1, 0, 0, 9, 1, 0, 0));
        System.setProperty("mode", "of the task");
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(new PrintStream(System.out));
        System.setErr(new PrintStream(System.err));
        Authenticator.setDefault(new Authenticator() {});
        CookieHandler.setDefault(new CookieManager());
        javax.net.ssl.HttpsURLConnection.setDefaultHostnameVerifier((host, session) -> false);
        ProxySelector.setDefault(new ProxySelector() {
            public List<Proxy> select(URI address) {
                return Collections.singletonList(Proxy.NO_PROXY);
            }

            public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}
        });
        try {
            project.setProperty("port", "" + new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")).getLocalPort());
        } catch (IOException failure) {
            throw new BuildException(failure);
        }
    }
}
