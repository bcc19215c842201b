<antlib><typedef file="endless.xml"/></antlib>
