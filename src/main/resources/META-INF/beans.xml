<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0" bean-discovery-mode="annotated">
  <scan>
    <!-- These extend types of runtimes that may be absent. -->
    <exclude name="io.cfenv.config.*"/>
    <exclude name="io.cfenv.internal.runtime.router.*"/>
  </scan>
</beans>
