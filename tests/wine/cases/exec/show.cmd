@echo [%1]
