"""Checks that the static rant finds users and hosts by name, and loads no library for that.

.ci/install-packages runs it, in a root file system that is set up for it.
"""

import socket
import subprocess

BUILDFILE = """<project>
  <condition property="reached"><socket server="build-server" port="${port}"/></condition>
  <echo>found: ${user.name} ${user.home} ${reached}</echo>
  <exec executable="sh"><arg value="-c"/><arg value="cat /proc/$PPID/maps"/></exec>
</project>"""

with socket.create_server(("127.0.0.1", 0)) as server, open("names.xml", "w") as file:
    print(BUILDFILE, file=file, flush=True)
    command = ["rant", "-f", file.name, f"-Dport={server.getsockname()[1]}"]
    log = subprocess.check_output(command, env={"PATH": "/usr/local/bin:/usr/bin"}, text=True)

assert "found: root /root true" in log, log
assert "/bin/rant" in log and ".so" not in log, log
print("names resolve")
