applications:
  - name: cfenv-sample
    # Java buildpacks 4 and 5 both detect an uber-jar. Only 5 detects Quarkus' default fast-jar.
    path: target/quarkus-sample-runner.jar
    memory: 768M
    random-route: true
    buildpacks:
      - java_buildpack
    env:
      CFENV_CHECK: warn
      JBP_CONFIG_OPEN_JDK_JRE: '{ jre: { version: 17.+ } }'
      # Or a binding's own CA is not the only one that is trusted.
      JBP_CONFIG_CONTAINER_SECURITY_PROVIDER: '{ trust_manager_enabled: false }'
