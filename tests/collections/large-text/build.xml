<project>
  <property name="name" value="value"/>
  <resourcecount property="lines"><tokens><file file="large"/></tokens></resourcecount>
  <copy file="large" tofile="expanded"><filterchain><expandproperties/></filterchain></copy>

  <!-- Counting is a first use, so the tokens are those from before the change. -->
  <echo file="small" message="old"/>
  <tokens id="small"><file file="small"/></tokens>
  <resourcecount refid="small" property="one"/>
  <echo file="small" message="new"/>
  <echo message="${lines} lines; ${one} token: ${toString:small}"/>
</project>
