<antlib><taskdef name="lost" classname="Absent"/></antlib>
