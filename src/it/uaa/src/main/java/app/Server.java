package app;

import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** Serves an unpacked WAR on loopback. The arguments are the port and the folder. */
public final class Server {
    private Server() {}

    public static void main(String[] arguments) throws LifecycleException {
        Tomcat tomcat = new Tomcat();
        tomcat.setPort(Integer.parseInt(arguments[0]));
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.setAddDefaultWebXmlToWebapp(false);
        org.apache.catalina.Context context = tomcat.addWebapp("", arguments[1]);
        Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet");
        // Searching its hundred jars for annotations finds nothing, slowly.
        context.setIgnoreAnnotations(true);
        tomcat.start();
        System.out.println("Started, available: " + context.getState().isAvailable());
        tomcat.getServer().await();
    }
}
