package app;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts, and shows that its datasource has a URL. It opens no connection. */
@SpringBootApplication
public class Shop {
    public static void main(String[] none) {
        String url = SpringApplication.run(Shop.class, "--spring.sql.init.mode=never")
                .getBean(HikariDataSource.class)
                .getJdbcUrl();
        System.out.println("Ready for " + url);
    }
}
