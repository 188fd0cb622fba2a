package io.cfenv.internal.kind.jdbc;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.runtime.Configs;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of URL that the drivers document. */
class UrlFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql:shop                                                      |
            jdbc:postgresql://[2001:db8::1]:5740/shop                                 | [2001:db8::1]:5740
            jdbc:postgresql://a:1,b/shop?targetServerType=primary                     | a:1,b:5432
            jdbc:mysql+srv://a.example/shop                                           | a.example
            jdbc:mysql+srv:loadbalance://a.example/shop                               | a.example
            jdbc:mysql:loadbalance://a:1,b:2/shop                                     | a:1,b:2
            jdbc:mysql:replication://a,b/shop                                         | a:3306,b:3306
            jdbc:mysql://address=(host=a)(port=1),address=(host=b)(port=2)/shop       | a:1,b:2
            jdbc:mysql://(host=a,port=1)/shop                                         | a:1
            jdbc:mariadb:sequential://a:1,b:2/shop                                    | a:1,b:2
            jdbc:mariadb://address=(host=a)(port=1)(type=primary)/shop                | a:1
            jdbc:sqlserver://;serverName=2001:db8::1;portNumber=1;databaseName=shop   | [2001:db8::1]:1
            jdbc:sqlserver://a\\reports;databaseName=shop                              | a\\reports
            jdbc:oracle:thin:@a:1:XE                                                  | a:1
            jdbc:oracle:thin:@a:1/shop:dedicated                                      | a:1
            jdbc:oracle:thin:@//[2001:db8::1]:1/shop                                  | [2001:db8::1]:1
            jdbc:oracle:thin:@tcps://a,b:1/shop                                       | a:1,b:1
            jdbc:oracle:thin:@shop_high?TNS_ADMIN=/wallet                             |
            jdbc:oracle:thin:@ldap://a:389/shop,cn=OracleContext                      |
            jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=a)(PORT=1)))  | a:1
            jdbc:db2:shop                                                             |
            jdbc:db2://[2001:db8::1]:1/shop:currentSchema=s;                          | [2001:db8::1]:1
            jdbc:sap://a:1;b:2/?databaseName=shop                                     | a:1,b:2
            """)
    void aBrokersOwnStaysAsItIsAndItsServersAreKnown(String url, String servers) {
        BasicConnection database =
                (BasicConnection) Fixtures.jdbc(Map.of("jdbcUrl", url, "username", "u", "password", "p"));

        assertThat(database.asMap()).containsEntry("url", url).containsEntry("password", "p");
        assertThat(String.join(",", database.address().list())).isEqualTo(Objects.toString(servers, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://[::1]:1/shop               |         | jdbc:postgresql://[::1]:1/shop
            mysql+srv://a.example/shop            |         | jdbc:mysql+srv://a.example/shop
            mssql://[::1]:1/shop                  |         | jdbc:sqlserver://;databaseName=shop;serverName=::1;portNumber=1
            jdbc:sqlserver://a;databaseName=shop  | [::1]:1 | jdbc:sqlserver://;databaseName=shop;serverName=::1;portNumber=1
            jdbc:postgresql:shop                  | b:1     | jdbc:postgresql://b:1/shop
            jdbc:mysql+srv://a.example/shop       | b:1     | jdbc:mysql://b:1/shop
            jdbc:mysql:loadbalance://a,c/shop     | b:1     | jdbc:mysql:loadbalance://b:1/shop
            jdbc:oracle:thin:@//[::1]:2/shop      | b:1     | jdbc:oracle:thin:@//b:1/shop
            jdbc:db2:shop                         | b:1     | jdbc:db2://b:1/shop
            """)
    void aUriOrAnAddressSettingGivesAFormThatTheDriverReads(String uri, String address, String expected) {
        assertThat(Configs.smallRye(
                                Map.of("VCAP_SERVICES", services(binding("s", Map.of("uri", uri)))),
                                Map.of("cfenv.connections.s.address", Objects.toString(address, "")))
                        .getValue("vcap.jdbc.url", String.class))
                .isEqualTo(expected);
    }
}
