<ivy-module version="2.0">
  <info organisation="shop" module="cart"/>
  <configurations>
    <conf name="main"/>
    <conf name="test" extends="main"/>
  </configurations>
  <publications>
    <artifact conf="main"/>
  </publications>
  <dependencies defaultconf="test->default">
    <dependency name="money" rev="1.0" conf="main->main"/>
    <dependency org="system" name="junit-jupiter-api" rev="installed"/>
    <dependency org="system" name="junit-jupiter-engine" rev="installed"/>
    <dependency org="system" name="junit-platform-launcher" rev="installed"/>
  </dependencies>
</ivy-module>
