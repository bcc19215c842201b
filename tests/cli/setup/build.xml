<project default="all"><target name="all"><echo>${who}</echo></target><target name="also:this"/></project>
