# Push with: cf push --strategy rolling
applications:
  - name: cfenv-sample
    # Java buildpacks 4 and 5 both detect an uber-jar. Only 5 detects Quarkus' default fast-jar.
    path: target/quarkus-sample-runner.jar
    memory: 768M
    random-route: true
    buildpacks:
      - java_buildpack
    timeout: 120
    health-check-type: http
    health-check-http-endpoint: /health/live
    health-check-invocation-timeout: 5
    readiness-health-check-type: http
    readiness-health-check-http-endpoint: /health/ready
    readiness-health-check-invocation-timeout: 5
    env:
      # The sample also runs with nothing bound. An application that needs a service adds CFENV_REQUIRE: <its name>.
      CFENV_CHECK: fail
      JBP_CONFIG_OPEN_JDK_JRE: '{ jre: { version: 17.+ } }'
      # Or a binding's own CA is not the only one that is trusted.
      JBP_CONFIG_CONTAINER_SECURITY_PROVIDER: '{ trust_manager_enabled: false }'
